package org.lda.engine.modular.trace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.IntList;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.kernel.ScalarKernel;

/**
 * A trace laid out for a kernel. Each function has a tier, and the nodes of the highest tier come first, so that a
 * point which only the large functions need runs only the start. A row is reused once its node is dead.
 */
final class Schedule {
    private static final int WIDTH = Kernel.POINTS;

    /** Each node is stored as its row, then its number of operands or -1 for an inverse, and then the operands. */
    private final int[] code;
    /** The position at which the code for each tier and all higher ones ends. */
    private final int[] ends;
    /** The constants and powers, which have the first rows. */
    private final IntList leaves = new IntList();

    private final Trace trace;
    /** The row of each function. It is made odd if the row holds the function's negative. */
    private final int[] outputs;

    private int rows;

    /** A function of tier -1 is not wanted. */
    Schedule(Trace trace, int[] tiers) {
        this.trace = trace;
        int[] tierOf = nodeTiers(tiers);
        ends = new int[Arrays.stream(tiers).max().orElse(0) + 1];
        int[] order = order(tierOf);
        int[] uses = new int[tierOf.length];
        int size = 0;
        for (int node : order) {
            size += 2 + trace.starts[node + 1] - trace.starts[node];
            for (int i = trace.starts[node]; i < trace.starts[node + 1]; i++) {
                uses[trace.operands[i] >> 1]++;
            }
        }
        IntStream.range(0, tiers.length)
                .filter(function -> tiers[function] >= 0)
                .forEach(function -> uses[trace.outputs[function] >> 1]++);
        int[] rowOf = new int[tierOf.length];
        for (int i = 0; i < leaves.size(); i++) {
            uses[leaves.get(i)]++;
            rowOf[leaves.get(i)] = newRow();
        }
        code = new int[size];
        emit(order, tierOf, uses, rowOf);
        outputs = Arrays.stream(trace.outputs)
                .map(reference -> rowOf[reference >> 1] | (reference & 1))
                .toArray();
    }

    int rowOf(int function) {
        return outputs[function];
    }

    /** The work for a tier, counted in multiplications. */
    int length(int tier) {
        return ends[tier] / 2;
    }

    double[] newRows(PrimeField field) {
        double[] values = new double[rows * WIDTH];
        for (int i = 0; i < leaves.size(); i++) {
            int node = leaves.get(i);
            if (trace.kinds[node] == Trace.CONSTANT) {
                Arrays.fill(
                        values,
                        i * WIDTH,
                        (i + 1) * WIDTH,
                        field.balanced(field.of(trace.constants.get(trace.operands[trace.starts[node]]))));
            }
        }
        return values;
    }

    /** Computes the functions from a tier up, with a point for each lane. Throws {@link Unlucky} at a pole. */
    void run(double[] values, PrimeField field, long[][] points, int tier, Kernel kernel) {
        for (int i = 0; i < leaves.size(); i++) {
            int at = trace.starts[leaves.get(i)];
            for (int lane = 0; trace.kinds[leaves.get(i)] == Trace.POWER && lane < WIDTH; lane++) {
                values[i * WIDTH + lane] =
                        field.balanced(field.power(points[lane][trace.operands[at]], trace.operands[at + 1]));
            }
        }
        double prime = (double) field.prime();
        double[] tree = new double[2 * WIDTH];
        for (int at = 0; at < ends[tier]; ) {
            int length = code[at + 1];
            if (length < 0) {
                invert(values, code[at + 2], code[at], tree, field);
                at += 3;
            } else {
                kernel.sumOfProducts(values, code, at + 2, at + 2 + length, code[at], prime);
                at += 2 + length;
            }
        }
    }

    /** Montgomery's trick, on a tree of products so that the multiplications overlap. */
    private static void invert(double[] values, int source, int target, double[] tree, PrimeField field) {
        double prime = (double) field.prime();
        double inverse = 1 / prime;
        System.arraycopy(values, source & ~1, tree, WIDTH, WIDTH);
        for (int i = WIDTH - 1; i > 0; i--) {
            tree[i] = ScalarKernel.times(tree[2 * i], tree[2 * i + 1], prime, inverse);
        }
        tree[1] = (1 - 2 * (source & 1)) * field.balanced(field.inverse(field.ofBalanced(tree[1])));
        for (int i = 1; i < WIDTH; i++) {
            double left = tree[2 * i];
            tree[2 * i] = ScalarKernel.times(tree[i], tree[2 * i + 1], prime, inverse);
            tree[2 * i + 1] = ScalarKernel.times(tree[i], left, prime, inverse);
        }
        System.arraycopy(tree, WIDTH, values, target, WIDTH);
    }

    /** The highest that needs each node. */
    private int[] nodeTiers(int[] tiers) {
        int[] tierOf = new int[trace.kinds.length];
        Arrays.fill(tierOf, -1);
        for (int function = 0; function < tiers.length; function++) {
            int node = trace.outputs[function] >> 1;
            tierOf[node] = Math.max(tierOf[node], tiers[function]);
        }
        for (int node = tierOf.length - 1; node >= 0; node--) {
            if (tierOf[node] >= 0 && trace.kinds[node] < Trace.SUM) {
                leaves.add(node);
                tierOf[node] = -1;
            }
            for (int i = trace.starts[node]; tierOf[node] >= 0 && i < trace.starts[node + 1]; i++) {
                int operand = trace.operands[i] >> 1;
                tierOf[operand] = Math.max(tierOf[operand], tierOf[node]);
            }
        }
        return tierOf;
    }

    private int[] order(int[] tierOf) {
        int[] next = new int[ends.length + 1];
        for (int tier : tierOf) {
            if (tier >= 0) {
                next[tier]++;
            }
        }
        int total = 0;
        for (int tier = ends.length - 1; tier >= 0; tier--) {
            int count = next[tier];
            next[tier] = total;
            total += count;
        }
        int[] order = new int[total];
        for (int node = 0; node < tierOf.length; node++) {
            if (tierOf[node] >= 0) {
                order[next[tierOf[node]]++] = node;
            }
        }
        return order;
    }

    private void emit(int[] order, int[] tierOf, int[] uses, int[] rowOf) {
        IntList free = new IntList();
        int at = 0;
        for (int node : order) {
            int from = trace.starts[node];
            int length = trace.starts[node + 1] - from;
            for (int i = 0; i < length; i++) {
                int reference = trace.operands[from + i];
                code[at + 2 + i] = rowOf[reference >> 1];
                code[at + 2 + (i & ~1)] ^= reference & 1;
                if (--uses[reference >> 1] == 0) {
                    free.add(rowOf[reference >> 1]);
                }
            }
            rowOf[node] = free.size() > 0 ? free.removeLast() : newRow();
            code[at] = rowOf[node];
            code[at + 1] = trace.kinds[node] == Trace.INVERSE ? -1 : length;
            at += 2 + length;
            ends[tierOf[node]] = at;
        }
        for (int tier = ends.length - 2; tier >= 0; tier--) {
            ends[tier] = Math.max(ends[tier], ends[tier + 1]);
        }
    }

    private int newRow() {
        if (rows >= Integer.MAX_VALUE / WIDTH - 1) {
            throw new LimitExceededException("The elimination holds more numbers at once than the limit of "
                    + (Integer.MAX_VALUE / WIDTH - 1) + ". Ask for fewer integrals at a time.");
        }
        return WIDTH * rows++;
    }
}
