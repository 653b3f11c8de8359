package org.lda.engine.feynman.reduction;

import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.field.PrimeField;
import org.lda.engine.field.RandomPoints;
import org.lda.engine.field.Sample;
import org.lda.engine.field.Unlucky;
import org.lda.engine.field.Witness;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.reconstruction.Reconstruction;
import org.lda.engine.trace.DerivedTrace;
import org.lda.engine.trace.Trace;
import org.lda.engine.trace.TraceExpansion;
import org.lda.engine.trace.TraceSubstitution;

/**
 * A table at a point, or as series. The values go into the trace, so only the variables that are left are reconstructed.
 *
 * @param masters for each expression, those of the trace's functions
 */
record SpecialisedTable(
        Specialisation point, List<List<Monomial>> masters, RandomPoints random, Reconstruction reconstruction) {
    /** For each function, its value or the terms of its series may be known. */
    Table of(Trace generic, List<List<FactoredCoefficient>> known) {
        Monitor monitor = reconstruction.monitor();
        int[] expressions = IntStream.range(0, masters.size())
                .flatMap(position -> masters.get(position).stream().mapToInt(master -> position))
                .toArray();
        monitor.advanced("point", 0);
        DerivedTrace atPoint =
                TraceSubstitution.of(generic, point.values(), random).orElseGet(() -> limit(generic, expressions));
        DerivedTrace wanted = point.expansion()
                .map(series -> {
                    monitor.advanced("series", 0);
                    return atPoint.then(trace -> TraceExpansion.of(
                            trace, series.variable(), series.order(), random, monitor::checkCancelled));
                })
                .orElse(atPoint);
        Sample sample = Sample.draw(random, point.variables());
        List<FactoredCoefficient> coefficients = reconstruction.functions(
                wanted.trace(),
                new Witness(sample.field(), sample.point(), wanted.trace().valuesAt(sample.field(), sample.point())),
                function -> known.get(wanted.origins()[function]).stream()
                        .flatMap(term -> point.expansion().isEmpty()
                                ? Stream.of(term)
                                : withoutPower(term, wanted.powers()[function]).stream())
                        .findFirst());
        List<Monomial> all = masters.stream().flatMap(List::stream).toList();
        List<List<Monomial>> left = Stream.<List<Monomial>>generate(ArrayList::new)
                .limit(masters.size())
                .toList();
        Arrays.stream(wanted.origins())
                .forEach(function -> left.get(expressions[function]).add(all.get(function)));
        return Table.ofFactored(
                left,
                point.expansion()
                        .map(series -> timesPowers(coefficients, series.variable(), wanted.powers()))
                        .orElse(coefficients));
    }

    /** Undoes {@link #timesPowers}, if the term has that power. */
    private static Optional<FactoredCoefficient> withoutPower(FactoredCoefficient term, int power) {
        int last = term.factors().size() - 1;
        return Optional.of(term)
                .filter(own -> own.exponents()[last] == power)
                .map(own -> new FactoredCoefficient(
                        own.numerator(),
                        own.denominator(),
                        own.factors().subList(0, last),
                        Arrays.copyOf(own.exponents(), last),
                        own.rest()));
    }

    /** The variable becomes one more of the factors that they share. */
    private List<FactoredCoefficient> timesPowers(List<FactoredCoefficient> coefficients, int variable, int[] powers) {
        List<Polynomial> factors = Stream.concat(
                        coefficients.stream().limit(1).flatMap(first -> first.factors().stream()),
                        Stream.of(Polynomial.variable(point.variables(), variable)))
                .toList();
        Map<IntBuffer, int[]> distinct = new HashMap<>();
        return IntStream.range(0, powers.length)
                .mapToObj(term -> {
                    FactoredCoefficient plain = coefficients.get(term);
                    int[] exponents = Arrays.copyOf(plain.exponents(), factors.size());
                    exponents[factors.size() - 1] = powers[term];
                    return new FactoredCoefficient(
                            plain.numerator(),
                            plain.denominator(),
                            factors,
                            distinct.computeIfAbsent(IntBuffer.wrap(exponents), IntBuffer::array),
                            plain.rest());
                })
                .toList();
    }

    /** Where a pivot vanishes. If no denominator of the results does, they are their own limits along a random line. */
    private DerivedTrace limit(Trace generic, int[] expressions) {
        reconstruction
                .denominators(generic, random)
                .forEach((factor, function) -> point.requireNonzero(factor, expressions[function]));
        int distance = point.variables();
        List<Coefficient> same = IntStream.range(0, distance)
                .mapToObj(variable -> Coefficient.of(Polynomial.variable(distance + 1, variable)))
                .toList();
        Coefficient step = Coefficient.of(Polynomial.variable(distance + 1, distance));
        PrimeField field = random.nextField();
        List<Coefficient> line = IntStream.range(0, point.values().size())
                .mapToObj(parameter -> Substitution.valueAt(point.values().get(parameter), same)
                        .plus(step.times(Coefficient.of(Polynomial.constant(
                                distance + 1,
                                BigInteger.valueOf(point.changes(parameter) ? random.nextElement(field) : 0))))))
                .toList();
        // The limit is free of the distance, so any value removes that variable.
        List<Coefficient> back = IntStream.rangeClosed(0, distance)
                .mapToObj(variable -> Coefficient.of(Polynomial.variable(distance, variable % distance)))
                .toList();
        DerivedTrace limit = TraceSubstitution.of(generic, line, random)
                .orElseThrow(Unlucky::new)
                .then(trace -> TraceExpansion.of(trace, distance, 0, random, reconstruction.monitor()::checkCancelled));
        Unlucky.unless(Arrays.stream(limit.powers()).allMatch(power -> power == 0));
        return limit.then(trace -> TraceSubstitution.of(trace, back, random).orElseThrow(Unlucky::new));
    }
}
