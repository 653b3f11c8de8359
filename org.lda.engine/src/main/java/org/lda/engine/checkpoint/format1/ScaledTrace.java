package org.lda.engine.checkpoint.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.modular.trace.Homogeneity;
import org.lda.engine.modular.trace.Trace;
import org.lda.engine.parallel.Workers;

/**
 * A trace in the variables that format 1 probed. A variable that occurs only as a power, such as m^2, is replaced by
 * that power. For each way in which the trace is homogeneous, the first possible variable is set to 1.
 */
final class ScaledTrace implements BlackBox {
    private final Trace trace;
    private final int[] strides;
    private final Homogeneity homogeneity;
    private final List<Homogeneity.Grading> gradings;
    private final Workers workers;
    private final Meter meter;
    private final AtomicLong probes = new AtomicLong();

    ScaledTrace(Trace whole, Workers workers, Meter meter) {
        strides = whole.strides();
        trace = whole.deflated();
        homogeneity = new Homogeneity(trace);
        gradings = homogeneity.gradings(IntStream.range(0, strides.length).toArray());
        this.workers = workers;
        this.meter = meter;
    }

    @Override
    public int variables() {
        return strides.length;
    }

    @Override
    public int functions() {
        return trace.functions();
    }

    @Override
    public boolean mayDependOn(int variable) {
        return strides[variable] > 0 && gradings.stream().noneMatch(grading -> grading.fixed == variable);
    }

    @Override
    public Probe in(PrimeField field, BitSet wanted) {
        int[] functions = wanted.stream().toArray();
        Trace needed = trace.only(functions);
        return points -> {
            long[][] values = new long[points.length][functions()];
            workers.forEach(points.length, i -> {
                meter.checkCancelled();
                long[] point = points[i].clone();
                gradings.forEach(grading -> point[grading.fixed] = field.one());
                long[] found = needed.valuesAt(field, point);
                IntStream.range(0, found.length).forEach(position -> values[i][functions[position]] = found[position]);
            });
            meter.probed(probes.addAndGet(points.length));
            return values;
        };
    }

    /** Returns the map that takes a function in these variables back to the trace's own variables. */
    UnaryOperator<Coefficient> restorer(int function) {
        return value -> {
            List<Polynomial> above = new ArrayList<>(value.numerator().knownFactors());
            List<Polynomial> below = new ArrayList<>(value.denominator().knownFactors());
            for (Homogeneity.Grading grading : gradings) {
                int missing =
                        homogeneity.degree(function, grading) - homogenise(above, grading) + homogenise(below, grading);
                (missing > 0 ? above : below)
                        .addAll(Collections.nCopies(
                                Math.abs(missing), Polynomial.variable(variables(), grading.fixed)));
            }
            return Coefficient.ofCoprime(inflatedProduct(above), inflatedProduct(below));
        };
    }

    /**
     * Makes each factor homogeneous with powers of the variable that was set to 1, and returns the degree of their
     * product.
     */
    private int homogenise(List<Polynomial> factors, Homogeneity.Grading grading) {
        int total = 0;
        for (int i = 0; i < factors.size(); i++) {
            int[] degree = {Integer.MIN_VALUE};
            factors.get(i).forEachTerm((term, number) -> degree[0] = Math.max(degree[0], grading.degree(term)));
            factors.set(i, Substitution.ofExponents(factors.get(i), variables(), term -> {
                term[grading.fixed] = degree[0] - grading.degree(term);
                return term;
            }));
            total += degree[0];
        }
        return total;
    }

    private Polynomial inflatedProduct(List<Polynomial> factors) {
        return Polynomial.product(factors.stream()
                .map(factor -> Substitution.ofExponents(factor, variables(), term -> {
                    Arrays.setAll(term, variable -> term[variable] * strides[variable]);
                    return term;
                }))
                .toList());
    }
}
