package org.lda.engine.modular.trace;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.checkpoint.Input;
import org.lda.engine.checkpoint.Output;

/**
 * Rational functions as a straight-line program, to be run at any point modulo any prime; see Magerya, "Rational
 * Tracer: a Tool for Faster Rational Function Reconstruction". A node uses only earlier ones. A <i>reference</i> is
 * twice a node's number, plus 1 for its negative.
 */
@SuppressWarnings("serial") // Only the same build reads it.
public final class Trace implements Serializable {
    /** The node is an integer. Its operand is a position among the constants. */
    static final byte CONSTANT = 0;
    /** The node is a power of a variable. Its operands are the variable and the exponent. */
    static final byte POWER = 1;
    /** The node is a sum of products. Its operands are pairs of references. */
    static final byte SUM = 2;
    /** The node is the inverse of the one reference that is its operand. */
    static final byte INVERSE = 3;

    final int variables;
    final byte[] kinds;
    /** Where each node's operands start, and where the last one's end. */
    final int[] starts;

    final int[] operands;
    final List<BigInteger> constants;
    /** A reference for each function. */
    final int[] outputs;

    Trace(int variables, byte[] kinds, int[] starts, int[] operands, List<BigInteger> constants, int[] outputs) {
        this.variables = variables;
        this.kinds = kinds;
        this.starts = starts;
        this.operands = operands;
        this.constants = constants;
        this.outputs = outputs;
    }

    public int variables() {
        return variables;
    }

    public int functions() {
        return outputs.length;
    }

    /** About how many multiplications one probe takes. */
    public int length() {
        return starts[kinds.length] / 2;
    }

    /** The gcd of the exponents of each variable. It is 0 for a variable that does not occur. */
    public int[] strides() {
        int[] strides = new int[variables];
        for (int node = 0; node < kinds.length; node++) {
            if (kinds[node] == POWER) {
                int variable = operands[starts[node]];
                strides[variable] = BigInteger.valueOf(strides[variable])
                        .gcd(BigInteger.valueOf(operands[starts[node] + 1]))
                        .intValue();
            }
        }
        return strides;
    }

    /**
     * Divides the exponents by the {@link #strides}, so that m^2 becomes m and the degrees to reconstruct are lower.
     */
    public Trace deflated() {
        int[] strides = strides();
        int[] changed = Arrays.stream(strides).anyMatch(stride -> stride > 1) ? operands.clone() : operands;
        for (int node = 0; node < kinds.length; node++) {
            if (kinds[node] == POWER && strides[operands[starts[node]]] > 1) {
                changed[starts[node] + 1] /= strides[operands[starts[node]]];
            }
        }
        return new Trace(variables, kinds, starts, changed, constants, outputs);
    }

    /** Two functions have the same node if they are equal up to their signs. */
    public int nodeOf(int function) {
        return outputs[function] >> 1;
    }

    /** Keeps some of the functions, and all nodes. */
    public Trace selecting(int[] functions) {
        return new Trace(
                variables,
                kinds,
                starts,
                operands,
                constants,
                Arrays.stream(functions).map(function -> outputs[function]).toArray());
    }

    /** Keeps some of the functions, and only the nodes that they need. */
    public Trace only(int[] functions) {
        int[] wanted =
                Arrays.stream(functions).map(function -> outputs[function]).toArray();
        int[] numbers = new int[kinds.length];
        Arrays.stream(wanted).forEach(reference -> numbers[reference >> 1] = 1);
        int nodes = 0;
        int size = 0;
        for (int node = kinds.length - 1; node >= 0; node--) {
            if (numbers[node] != 0) {
                nodes++;
                size += starts[node + 1] - starts[node];
                for (int i = starts[node]; kinds[node] >= SUM && i < starts[node + 1]; i++) {
                    numbers[operands[i] >> 1] = 1;
                }
            }
        }
        Trace kept = new Trace(variables, new byte[nodes], new int[nodes + 1], new int[size], constants, wanted);
        for (int node = 0, next = 0, at = 0; node < kinds.length; node++) {
            if (numbers[node] != 0) {
                for (int i = starts[node]; i < starts[node + 1]; i++) {
                    kept.operands[at++] = kinds[node] >= SUM ? renumbered(operands[i], numbers) : operands[i];
                }
                kept.kinds[next] = kinds[node];
                numbers[node] = next++;
                kept.starts[next] = at;
            }
        }
        Arrays.setAll(wanted, i -> renumbered(wanted[i], numbers));
        return kept;
    }

    /**
     * Multiplies each function by powers of the factors. Functions with the same exponents should share their array.
     */
    public Trace times(List<Polynomial> factors, IntFunction<int[]> exponents) {
        TraceBuilder builder = new TraceBuilder(this);
        IdentityHashMap<int[], Integer> products = new IdentityHashMap<>();
        int[] scaled = new int[outputs.length];
        for (int function = 0; function < scaled.length; function++) {
            int product =
                    products.computeIfAbsent(exponents.apply(function), own -> builder.productOfPowers(factors, own));
            scaled[function] = builder.times(outputs[function], product);
        }
        return builder.build(scaled);
    }

    /** The functions at one point, in a field of any size. Throws {@link Unlucky} at a pole. */
    public long[] valuesAt(PrimeField field, long[] point) {
        long[] values = new long[2 * kinds.length];
        for (int node = 0; node < kinds.length; node++) {
            int at = starts[node];
            long value = 0;
            switch (kinds[node]) {
                case CONSTANT -> value = field.of(constants.get(operands[at]));
                case POWER -> value = field.power(point[operands[at]], operands[at + 1]);
                case INVERSE -> value = field.inverse(values[operands[at]]);
                default -> {
                    for (; at < starts[node + 1]; at += 2) {
                        value = field.plus(value, field.times(values[operands[at]], values[operands[at + 1]]));
                    }
                }
            }
            values[2 * node] = value;
            values[2 * node + 1] = field.minus(0, value);
        }
        long[] results = new long[outputs.length];
        Arrays.setAll(results, function -> values[outputs[function]]);
        return results;
    }

    private static int renumbered(int reference, int[] numbers) {
        return numbers[reference >> 1] << 1 | (reference & 1);
    }

    public void writeTo(Output out) {
        out.integer(variables)
                .bytes(kinds)
                .integers(starts)
                .integers(operands)
                .each(constants, out::number)
                .integers(outputs);
    }

    public static Trace read(Input in) {
        return new Trace(in.integer(), in.bytes(), in.integers(), in.integers(), in.list(in::number), in.integers());
    }
}
