package org.lda.engine.modular.trace;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.IntList;
import org.lda.engine.algebra.Polynomial;

/** Appends nodes to a trace. Its methods take and give references. */
final class TraceBuilder {
    private final int variables;
    private final List<BigInteger> constants;
    private final Map<BigInteger, Integer> ofConstant = new HashMap<>();
    private final Map<List<Integer>, Integer> ofPower = new HashMap<>();
    private final Map<Long, Integer> ofProduct = new HashMap<>();
    private final Map<Polynomial, Integer> ofPolynomial = new HashMap<>();
    private final Map<Integer, Integer> ofInverse = new HashMap<>();
    private final int one;
    private byte[] kinds;
    private int[] starts;
    private int[] operands;
    private int nodes;

    TraceBuilder(int variables) {
        this(new Trace(variables, new byte[0], new int[1], new int[0], List.of(), new int[0]));
    }

    TraceBuilder(Trace start) {
        variables = start.variables;
        constants = new ArrayList<>(start.constants);
        nodes = start.kinds.length;
        kinds = start.kinds;
        starts = start.starts;
        operands = start.operands;
        one = constant(BigInteger.ONE);
    }

    int one() {
        return one;
    }

    /** It shares the builder's arrays, and may have nodes that no function needs. */
    Trace build(int[] outputs) {
        return new Trace(variables, Arrays.copyOf(kinds, nodes), starts, operands, List.copyOf(constants), outputs);
    }

    int sum(int[] pairs, int length) {
        return append(Trace.SUM, pairs, length);
    }

    int times(int a, int b) {
        return a == one || b == one ? a + b - one : sum(new int[] {a, b}, 2);
    }

    int inverse(int reference) {
        return ofInverse.computeIfAbsent(reference, key -> append(Trace.INVERSE, new int[] {key}, 1));
    }

    /** The polynomial must not be zero. */
    int polynomial(Polynomial polynomial) {
        Integer known = ofPolynomial.get(polynomial);
        if (known == null) {
            IntList pairs = new IntList();
            polynomial.forEachTerm((exponents, number) -> {
                pairs.add(constant(number.abs()) ^ (number.signum() < 0 ? 1 : 0));
                pairs.add(monomial(exponents));
            });
            known = pairs.size() == 2 ? times(pairs.get(0), pairs.get(1)) : sum(pairs.toArray(), pairs.size());
            ofPolynomial.put(polynomial, known);
        }
        return known;
    }

    /** Products that start alike share their nodes. */
    int productOfPowers(List<Polynomial> factors, int[] exponents) {
        int product = one;
        for (int i = 0; i < exponents.length; i++) {
            if (exponents[i] != 0) {
                int base = exponents[i] > 0 ? polynomial(factors.get(i)) : inverse(polynomial(factors.get(i)));
                int power = base;
                for (int exponent = Math.abs(exponents[i]); exponent > 1; exponent--) {
                    power = sharedProduct(power, base);
                }
                product = sharedProduct(product, power);
            }
        }
        return product;
    }

    private int constant(BigInteger value) {
        return ofConstant.computeIfAbsent(value, key -> {
            constants.add(key);
            return append(Trace.CONSTANT, new int[] {constants.size() - 1}, 1);
        });
    }

    private int monomial(int[] exponents) {
        int product = one;
        for (int variable = 0; variable < exponents.length; variable++) {
            if (exponents[variable] > 0) {
                product = sharedProduct(
                        product,
                        ofPower.computeIfAbsent(
                                List.of(variable, exponents[variable]),
                                key -> append(Trace.POWER, new int[] {key.get(0), key.get(1)}, 2)));
            }
        }
        return product;
    }

    private int sharedProduct(int a, int b) {
        return ofProduct.computeIfAbsent(a * 0x9E3779B100000000L + b, key -> times(a, b));
    }

    private int append(byte kind, int[] own, int length) {
        if (nodes == kinds.length) {
            kinds = Arrays.copyOf(kinds, nodes + nodes / 2 + 16);
            starts = Arrays.copyOf(starts, kinds.length + 1);
            operands = Arrays.copyOf(operands, starts[nodes] + starts[nodes] / 4 + length);
        }
        long end = (long) starts[nodes] + length;
        if (end > Integer.MAX_VALUE / 2) {
            throw new LimitExceededException("The elimination has more operands than the limit of "
                    + Integer.MAX_VALUE / 2 + ". Ask for fewer integrals at a time.");
        }
        if (end > operands.length) {
            operands = Arrays.copyOf(operands, (int) (end + end / 2));
        }
        System.arraycopy(own, 0, operands, starts[nodes], length);
        kinds[nodes] = kind;
        starts[++nodes] = (int) end;
        return 2 * (nodes - 1);
    }
}
