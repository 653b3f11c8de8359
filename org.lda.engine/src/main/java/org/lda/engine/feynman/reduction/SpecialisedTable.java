package org.lda.engine.feynman.reduction;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.modular.reconstruction.Reconstruction;
import org.lda.engine.modular.trace.DerivedTrace;

/** A table at a point, or as series. The values go into the trace, so only the variables that are left are reconstructed. */
record SpecialisedTable(
        TracedTable generic, SpecialisedTrace trace, RandomPoints random, Reconstruction reconstruction) {
    /** The value of a function, or the terms of its series, may be known from an earlier table. */
    Table of(List<List<FactoredCoefficient>> known) {
        Specialisation point = trace.point();
        DerivedTrace wanted = trace.wanted();
        List<List<Monomial>> masters = generic.masters();
        int[] expressions = generic.expressions();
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
                        Stream.of(Polynomial.variable(trace.point().variables(), variable)))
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
}
