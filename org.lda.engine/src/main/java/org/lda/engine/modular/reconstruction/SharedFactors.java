package org.lda.engine.modular.reconstruction;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.finite.Line;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.modular.trace.Homogeneity;
import org.lda.engine.modular.trace.Probes;
import org.lda.engine.modular.trace.Trace;

/**
 * The first half of a reconstruction: it finds the denominators of a trace's functions, and linear factors of their
 * numerators.
 */
final class SharedFactors {
    final int[] strides;

    /**
     * The trace with each variable x replaced by x^stride, if x occurs only in powers of that. This is called
     * deflation.
     */
    final Trace trace;

    final FactorTable table;
    final Homogeneity homogeneity;
    final Variables variables;

    SharedFactors(Trace whole, RandomPoints random, Probes.Context context) {
        strides = whole.strides();
        trace = whole.deflated();
        table = factors(random, context);
        homogeneity = new Homogeneity(trace);
        // Homogeneity allows some variables to be set to 1, and those with the highest degrees save the most.
        long[] weights = IntStream.range(0, strides.length)
                .mapToLong(variable -> table.shapes.stream()
                        .mapToLong(shape ->
                                (long) shape.degrees[variable] * shape.degrees[variable] * shape.degrees[variable])
                        .sum())
                .toArray();
        variables = new Variables(
                strides.length,
                homogeneity.gradings(IntStream.range(0, strides.length)
                        .boxed()
                        .sorted(Comparator.comparingLong(variable -> -weights[variable]))
                        .mapToInt(Integer::intValue)
                        .toArray()));
        for (int linear = table.known.size(); table.known.size() < table.size(); ) {
            context.meter()
                    .advanced(
                            "nonlinear denominators", (double) (table.known.size() - linear) / (table.size() - linear));
            table.known.add(DenominatorFactor.next(trace, table, variables, random, context));
        }
    }

    /** Returns the factors in the original variables, with the deflation undone. */
    List<Polynomial> factors() {
        return table.known.stream()
                .map(factor -> Substitution.ofExponents(factor, variables.count(), this::inflated))
                .toList();
    }

    /** Returns the factors of the denominators, each with the first function that has it. */
    Map<Polynomial, Integer> poles() {
        List<Polynomial> factors = factors();
        Map<Polynomial, Integer> poles = new LinkedHashMap<>();
        table.shapes.forEach(shape -> IntStream.range(0, factors.size())
                .filter(factor -> shape.exponents[factor] < 0)
                .forEach(factor -> poles.putIfAbsent(factors.get(factor), shape.firstFunction)));
        return poles;
    }

    int[] inflated(int[] exponents) {
        for (int variable = 0; variable < exponents.length; variable++) {
            exponents[variable] *= strides[variable];
        }
        return exponents;
    }

    private FactorTable factors(RandomPoints random, Probes.Context context) {
        PrimeField field = random.nextNarrowField();
        long[] origin = random.nextPoint(field, strides.length);
        Probes probes = new Probes(context.share(trace), new int[trace.functions()], context);
        SortedMap<Integer, AxisFactors> axes = new TreeMap<>();
        for (int variable = 0; variable < strides.length; variable++) {
            context.meter().advanced("denominators", (double) variable / strides.length);
            if (strides[variable] > 0) {
                long[] direction = new long[strides.length];
                direction[variable] = field.one();
                axes.put(
                        variable,
                        new AxisFactors(
                                probes,
                                trace.functions(),
                                new Line(field, origin, direction),
                                origin[variable],
                                random,
                                context.workers()));
            }
        }
        return new FactorTable(axes, field, origin, trace.functions());
    }
}
