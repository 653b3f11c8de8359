package org.lda.engine.modular.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.IntegerKernel;

/**
 * The ways in which a trace's functions are homogeneous. Under each, one variable can be set to 1 and restored later.
 * It runs the trace on exponents: a product adds them, and the terms of a sum must weigh the same.
 */
public final class Homogeneity {
    /** Weights under which each function has a degree. The fixed variable weighs 1, and those of other gradings 0. */
    public static final class Grading {
        public final int fixed;
        private final long[] weights;

        private Grading(int fixed, long[] weights) {
            this.fixed = fixed;
            this.weights = weights;
        }

        public int weight(int variable) {
            return (int) weights[variable];
        }

        public int degree(int[] exponents) {
            return Math.toIntExact(IntegerKernel.dot(weights, exponents));
        }

        /** Then a degree bounds the exponents. */
        public boolean isPositive() {
            return Arrays.stream(weights).allMatch(weight -> weight >= 0);
        }
    }

    private final Trace trace;
    private final int variables;
    private final IntegerKernel kernel;
    /** For each function, the exponents of a monomial that scales like it. */
    private final int[] likeFunction;

    public Homogeneity(Trace trace) {
        this.trace = trace;
        variables = trace.variables;
        kernel = new IntegerKernel(variables);
        int[] strides = trace.strides();
        IntStream.range(0, variables)
                .filter(variable -> strides[variable] == 0)
                .forEach(variable -> kernel.constrain(unit(variable)));
        int[] like = new int[Math.multiplyExact(trace.kinds.length, variables)];
        int[] difference = new int[variables];
        long[][] basis = kernel.basis().toArray(long[][]::new);
        for (int node = 0; node < trace.kinds.length && basis.length > 0; node++) {
            basis = weigh(node, like, difference, basis);
        }
        likeFunction = new int[trace.functions() * variables];
        for (int function = 0; function < trace.functions(); function++) {
            System.arraycopy(
                    like, (trace.outputs[function] >> 1) * variables, likeFunction, function * variables, variables);
        }
    }

    /** Finds all independent gradings. Each sets to 1 the first of the preferred variables that it can. */
    public List<Grading> gradings(int[] preferred) {
        List<long[]> free =
                new ArrayList<>(kernel.basis().stream().map(long[]::clone).toList());
        List<Grading> gradings = new ArrayList<>();
        for (int variable : preferred) {
            free.stream()
                    .filter(weights -> Math.abs(weights[variable]) == 1)
                    .findFirst()
                    .ifPresent(found -> {
                        free.remove(found);
                        long[] weights = Arrays.stream(found)
                                .map(weight -> weight * found[variable])
                                .toArray();
                        Stream.concat(free.stream(), gradings.stream().map(earlier -> earlier.weights))
                                .forEach(other -> {
                                    long multiple = other[variable];
                                    Arrays.setAll(other, i -> other[i] - multiple * weights[i]);
                                });
                        gradings.add(new Grading(variable, weights));
                    });
        }
        return gradings;
    }

    public int degree(int function, Grading grading) {
        return grading.degree(Arrays.copyOfRange(likeFunction, function * variables, (function + 1) * variables));
    }

    /** Returns the weights that are left. */
    private long[][] weigh(int node, int[] like, int[] difference, long[][] basis) {
        int[] operands = trace.operands;
        int at = trace.starts[node];
        int own = node * variables;
        if (trace.kinds[node] == Trace.POWER) {
            like[own + operands[at]] = operands[at + 1];
        }
        for (int variable = 0; trace.kinds[node] >= Trace.SUM && variable < variables; variable++) {
            int first = like[(operands[at] >> 1) * variables + variable];
            like[own + variable] = trace.kinds[node] == Trace.INVERSE
                    ? -first
                    : first + like[(operands[at + 1] >> 1) * variables + variable];
        }
        long[][] left = basis;
        for (int i = at + 2; trace.kinds[node] == Trace.SUM && i < trace.starts[node + 1]; i += 2) {
            for (int variable = 0; variable < variables; variable++) {
                difference[variable] = like[(operands[i] >> 1) * variables + variable]
                        + like[(operands[i + 1] >> 1) * variables + variable]
                        - like[own + variable];
            }
            for (long[] weights : left) {
                if (IntegerKernel.dot(weights, difference) != 0) {
                    kernel.constrain(difference);
                    left = kernel.basis().toArray(long[][]::new);
                    break;
                }
            }
        }
        return left;
    }

    private int[] unit(int variable) {
        int[] unit = new int[variables];
        unit[variable] = 1;
        return unit;
    }
}
