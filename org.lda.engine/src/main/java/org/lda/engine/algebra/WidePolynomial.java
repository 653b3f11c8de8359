package org.lda.engine.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial with coefficients and exponents of any size, in sorted arrays. A product is a merge of sorted rows
 * (Johnson, <i>Sparse polynomial arithmetic</i>), so a long polynomial times a short one takes linear time.
 */
final class WidePolynomial implements Terms {
    /** The rows are shared between polynomials, and never change. */
    private final int[][] exponents;

    private final BigInteger[] coefficients;

    private WidePolynomial(int[][] exponents, BigInteger[] coefficients) {
        this.exponents = exponents;
        this.coefficients = coefficients;
    }

    static WidePolynomial of(Terms terms) {
        return terms instanceof WidePolynomial wide
                ? wide
                : new WidePolynomial(
                        IntStream.range(0, terms.size())
                                .mapToObj(terms::exponents)
                                .toArray(int[][]::new),
                        IntStream.range(0, terms.size())
                                .mapToObj(terms::coefficient)
                                .toArray(BigInteger[]::new));
    }

    /** The sum of terms in any order. */
    static WidePolynomial sum(int[][] exponents, BigInteger[] coefficients) {
        NavigableMap<int[], BigInteger> sum = descending();
        for (int i = 0; i < coefficients.length; i++) {
            sum.merge(exponents[i].clone(), coefficients[i], BigInteger::add);
        }
        return collected(sum);
    }

    /** Converts the polynomial to machine words if it fits them, and otherwise returns it as it is. */
    Terms narrowed(Packing packing) {
        if (Arrays.stream(coefficients).anyMatch(each -> each.abs().bitLength() > PackedPolynomial.COEFFICIENT_BITS)) {
            return this;
        }
        long[] words = Arrays.stream(exponents).mapToLong(packing::word).toArray();
        return Arrays.stream(words).anyMatch(word -> word < 0)
                ? this
                : new PackedPolynomial(
                        packing,
                        words,
                        Arrays.stream(coefficients)
                                .mapToLong(BigInteger::longValue)
                                .toArray());
    }

    @Override
    public int size() {
        return coefficients.length;
    }

    @Override
    public int degree(int variable) {
        int degree = 0;
        for (int[] term : exponents) {
            degree = Math.max(degree, term[variable]);
        }
        return degree;
    }

    @Override
    public int exponent(int term, int variable) {
        return exponents[term][variable];
    }

    @Override
    public int[] exponents(int term) {
        return exponents[term].clone();
    }

    @Override
    public BigInteger coefficient(int term) {
        return coefficients[term];
    }

    @Override
    public long residue(int term, long modulus) {
        return Math.floorMod(
                coefficients[term].remainder(BigInteger.valueOf(modulus)).longValue(), modulus);
    }

    @Override
    public int coefficientBits() {
        return Arrays.stream(coefficients).mapToInt(BigInteger::bitLength).max().orElse(0);
    }

    @Override
    public WidePolynomial negate() {
        return new WidePolynomial(
                exponents, Arrays.stream(coefficients).map(BigInteger::negate).toArray(BigInteger[]::new));
    }

    WidePolynomial plus(WidePolynomial other) {
        int[][] terms = new int[size() + other.size()][];
        BigInteger[] sums = new BigInteger[terms.length];
        int size = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int order = i == size() ? -1 : j == other.size() ? 1 : Arrays.compare(exponents[i], other.exponents[j]);
            terms[size] = order >= 0 ? exponents[i] : other.exponents[j];
            sums[size] = order == 0
                    ? coefficients[i++].add(other.coefficients[j++])
                    : order > 0 ? coefficients[i++] : other.coefficients[j++];
            size += Math.abs(sums[size].signum());
        }
        return new WidePolynomial(Arrays.copyOf(terms, size), Arrays.copyOf(sums, size));
    }

    WidePolynomial times(WidePolynomial other) {
        if (other.size() > size()) {
            return other.times(this);
        }
        return other.size() == 0 ? other : timesTerms(other, 0, other.size());
    }

    /** Null if the nonzero divisor does not divide this over the integers. */
    @Nullable
    WidePolynomial divideOrNull(WidePolynomial divisor) {
        // The last terms must divide as the first ones do, which exposes most failures at once.
        int last = divisor.size() - 1;
        if (size() > 0
                && coefficients[size() - 1]
                                .remainder(divisor.coefficients[last])
                                .signum()
                        != 0) {
            return null;
        }
        List<int[]> terms = new ArrayList<>();
        List<BigInteger> numbers = new ArrayList<>();
        NavigableMap<int[], BigInteger> rest = descending();
        for (int next = 0; next < size() || !rest.isEmpty(); ) {
            if (next < size() && (rest.isEmpty() || Arrays.compare(exponents[next], rest.firstKey()) >= 0)) {
                rest.merge(exponents[next], coefficients[next], BigInteger::add);
                next++;
            }
            Map.Entry<int[], BigInteger> top = rest.pollFirstEntry();
            if (top.getValue().signum() == 0) {
                continue;
            }
            int[] term = added(top.getKey(), -1, divisor.exponents[0]);
            BigInteger[] number = top.getValue().divideAndRemainder(divisor.coefficients[0]);
            if (number[1].signum() != 0 || Arrays.stream(term).anyMatch(exponent -> exponent < 0)) {
                return null;
            }
            terms.add(term);
            numbers.add(number[0]);
            for (int i = 1; i <= last; i++) {
                rest.merge(
                        added(term, 1, divisor.exponents[i]),
                        number[0].multiply(divisor.coefficients[i]).negate(),
                        BigInteger::add);
            }
        }
        return new WidePolynomial(terms.toArray(int[][]::new), numbers.toArray(BigInteger[]::new));
    }

    /** Substitutes the variable plus the steps for the variable, by the binomial theorem. */
    WidePolynomial shifted(int variable, int steps) {
        double degree = degree(variable);
        double words = degree * PackedPolynomial.bitLength(steps) / Long.SIZE;
        ExpansionSize.checkWork("Shifting a polynomial", size() * degree * words);
        NavigableMap<int[], BigInteger> sum = descending();
        for (int i = 0; i < size(); i++) {
            int exponent = exponents[i][variable];
            BigInteger number = coefficients[i];
            for (int lowered = 0; lowered <= exponent; lowered++) {
                int[] term = exponents(i);
                term[variable] -= lowered;
                sum.merge(term, number, BigInteger::add);
                number = number.multiply(BigInteger.valueOf((long) steps * (exponent - lowered)))
                        .divide(BigInteger.valueOf(lowered + 1L));
            }
        }
        return collected(sum);
    }

    private WidePolynomial timesTerms(WidePolynomial other, int from, int to) {
        if (to - from > 1) {
            int middle = (from + to) >>> 1;
            return timesTerms(other, from, middle).plus(timesTerms(other, middle, to));
        }
        int[] term = other.exponents[from];
        BigInteger number = other.coefficients[from];
        return new WidePolynomial(
                Arrays.stream(term).allMatch(exponent -> exponent == 0)
                        ? exponents
                        : Arrays.stream(exponents)
                                .map(own -> added(own, 1, term))
                                .toArray(int[][]::new),
                number.equals(BigInteger.ONE)
                        ? coefficients
                        : Arrays.stream(coefficients).map(number::multiply).toArray(BigInteger[]::new));
    }

    private static int[] added(int[] exponents, int sign, int[] others) {
        int[] sum = new int[exponents.length];
        for (int variable = 0; variable < sum.length; variable++) {
            sum[variable] = Terms.checkedDegree(exponents[variable] + (long) sign * others[variable]);
        }
        return sum;
    }

    private static NavigableMap<int[], BigInteger> descending() {
        return new TreeMap<>((a, b) -> Arrays.compare(b, a));
    }

    private static WidePolynomial collected(NavigableMap<int[], BigInteger> sum) {
        sum.values().removeIf(number -> number.signum() == 0);
        return new WidePolynomial(
                sum.keySet().toArray(int[][]::new), sum.values().toArray(BigInteger[]::new));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof WidePolynomial that
                && Arrays.equals(coefficients, that.coefficients)
                && Arrays.deepEquals(exponents, that.exponents);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coefficients);
    }
}
