package org.lda.engine.factoring;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Internal;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.finite.PrimeField;

/**
 * A polynomial with integer coefficients, held compactly and only to be evaluated or printed. The polynomials of a table
 * share one list of exponents, and each adds its own offset to those that it uses. Terms are in descending lex order.
 */
@Internal
public final class SparsePolynomial {
    private static final int BILLION = 1_000_000_000;

    private static final byte[] THREE_DIGITS = new byte[3000];

    static {
        for (int number = 0; number < 1000; number++) {
            THREE_DIGITS[3 * number] = (byte) ('0' + number / 100);
            THREE_DIGITS[3 * number + 1] = (byte) ('0' + number / 10 % 10);
            THREE_DIGITS[3 * number + 2] = (byte) ('0' + number % 10);
        }
    }

    private final int[][] exponents;
    private final int[] offset;
    private final int[] terms;
    /** Each term's coefficient is stored in pieces of 32 bits, the lowest first. The highest bit is the sign. */
    private final int[] limbs;

    private final int width;

    /** Found when it is first asked for. */
    private @Nullable BigInteger content;

    public SparsePolynomial(int[][] exponents, int[] offset, int[] terms, int[] limbs) {
        this.exponents = exponents;
        this.offset = offset;
        this.terms = terms;
        this.limbs = limbs;
        width = limbs.length / terms.length;
    }

    public static SparsePolynomial one(int variables) {
        return monomial(new int[variables]);
    }

    public static SparsePolynomial monomial(int[] exponents) {
        return new SparsePolynomial(new int[1][exponents.length], exponents, new int[1], new int[] {1});
    }

    /** The polynomial must not be zero. */
    public static SparsePolynomial of(Polynomial polynomial) {
        List<int[]> exponents = new ArrayList<>();
        List<BigInteger> numbers = new ArrayList<>();
        polynomial.forEachTerm((own, number) -> {
            exponents.add(own.clone());
            numbers.add(number);
        });
        return new SparsePolynomial(
                exponents.toArray(int[][]::new),
                new int[polynomial.variableCount()],
                IntStream.range(0, numbers.size()).toArray(),
                limbs(numbers));
    }

    private static int[] limbs(List<BigInteger> numbers) {
        int width = numbers.stream()
                                .mapToInt(number -> number.abs().bitLength())
                                .max()
                                .orElseThrow()
                        / Integer.SIZE
                + 1;
        int[] limbs = new int[numbers.size() * width];
        for (int term = 0; term < numbers.size(); term++) {
            byte[] bytes = numbers.get(term).abs().toByteArray();
            for (int i = 0; i < bytes.length; i++) {
                limbs[term * width + i / Integer.BYTES] |=
                        Byte.toUnsignedInt(bytes[bytes.length - 1 - i]) << (i % Integer.BYTES * Byte.SIZE);
            }
            limbs[(term + 1) * width - 1] |= numbers.get(term).signum() < 0 ? Integer.MIN_VALUE : 0;
        }
        return limbs;
    }

    /** The list that it shares with others. Like the other parts, it must not be changed. */
    public int[][] sharedExponents() {
        return exponents;
    }

    /** The offset, the terms and the limbs, as the constructor takes them. */
    public List<int[]> ownParts() {
        return List.of(offset, terms, limbs);
    }

    public int size() {
        return terms.length;
    }

    public int variables() {
        return offset.length;
    }

    public int exponent(int term, int variable) {
        return exponents[terms[term]][variable] + offset[variable];
    }

    /**
     * The exponents of all terms, one term after another. The shared list is large, and one sweep loads them far
     * faster than single look-ups.
     */
    public int[] allExponents() {
        int[] all = new int[terms.length * offset.length];
        for (int term = 0, at = 0; term < terms.length; term++) {
            int[] own = exponents[terms[term]];
            for (int variable = 0; variable < offset.length; variable++) {
                all[at++] = own[variable] + offset[variable];
            }
        }
        return all;
    }

    public boolean isConstant() {
        return size() == 1 && IntStream.range(0, variables()).allMatch(variable -> exponent(0, variable) == 0);
    }

    public SparsePolynomial negate() {
        return new SparsePolynomial(exponents, offset, terms, negated(limbs, size()));
    }

    /** The limbs of so many terms, with the opposite signs. */
    public static int[] negated(int[] limbs, int terms) {
        int[] opposite = limbs.clone();
        int width = limbs.length / terms;
        for (int top = width - 1; top < limbs.length; top += width) {
            opposite[top] ^= Integer.MIN_VALUE;
        }
        return opposite;
    }

    public boolean isNegative(int term) {
        return limbs[(term + 1) * width - 1] < 0;
    }

    /** The greatest common divisor of the coefficients, with the sign of the first. */
    public BigInteger content() {
        BigInteger known = content;
        if (known == null) {
            known = isNegative(0) ? commonDivisor().negate() : commonDivisor();
            content = known;
        }
        return known;
    }

    /** Divided by its content. */
    public SparsePolynomial primitivePart() {
        BigInteger divisor = content();
        return divisor.equals(BigInteger.ONE)
                ? this
                : new SparsePolynomial(
                        exponents,
                        offset,
                        terms,
                        limbs(IntStream.range(0, size())
                                .mapToObj(term -> coefficient(term).divide(divisor))
                                .toList()));
    }

    /** A table has millions of terms, so this turns to machine words as soon as the divisor fits one. */
    private BigInteger commonDivisor() {
        BigInteger large = coefficient(smallestTerm()).abs();
        int term = 0;
        for (; term < size() && large.bitLength() >= Integer.SIZE; term++) {
            large = large.gcd(coefficient(term));
        }
        if (large.bitLength() >= Integer.SIZE) {
            return large;
        }
        int small = large.intValue();
        // From the end, since neighbouring terms tend to share more factors than distant ones.
        for (int other = size() - 1; other >= term && small > 1; other--) {
            long remainder = 0;
            for (int i = width - 1; i >= 0; i--) {
                remainder = (remainder << Integer.SIZE | Integer.toUnsignedLong(limb(other, i))) % small;
            }
            small = ArithmeticUtils.gcd(small, (int) remainder);
        }
        return BigInteger.valueOf(small);
    }

    private int smallestTerm() {
        int smallest = 0;
        for (int term = 1; term < size(); term++) {
            int i = width - 1;
            while (i > 0 && limb(term, i) == limb(smallest, i)) {
                i--;
            }
            smallest = Integer.compareUnsigned(limb(term, i), limb(smallest, i)) < 0 ? term : smallest;
        }
        return smallest;
    }

    /** No magnitude has more decimal digits. */
    public int mostDigits() {
        return 10 * width + 9;
    }

    /** Writes a term's magnitude so that it ends at the end of the digits, and returns where it starts. */
    public int writeMagnitude(int term, byte[] digits, int[] scratch) {
        for (int i = 0; i < width; i++) {
            scratch[i] = limb(term, i);
        }
        int at = digits.length;
        for (int top = width - 1; top >= 0; top--) {
            while (scratch[top] != 0) {
                long remainder = 0;
                for (int i = top; i >= 0; i--) {
                    long both = remainder << Integer.SIZE | Integer.toUnsignedLong(scratch[i]);
                    long quotient = both / BILLION;
                    scratch[i] = (int) quotient;
                    remainder = both - quotient * BILLION;
                }
                int thousands = (int) remainder / 1000;
                writeThree((int) remainder % 1000, digits, at - 3);
                writeThree(thousands % 1000, digits, at - 6);
                writeThree(thousands / 1000, digits, at - 9);
                at -= 9;
            }
        }
        while (digits[at] == '0') {
            at++;
        }
        return at;
    }

    private static void writeThree(int number, byte[] digits, int at) {
        digits[at] = THREE_DIGITS[3 * number];
        digits[at + 1] = THREE_DIGITS[3 * number + 1];
        digits[at + 2] = THREE_DIGITS[3 * number + 2];
    }

    private int limb(int term, int position) {
        return limbs[term * width + position] & (position == width - 1 ? Integer.MAX_VALUE : -1);
    }

    public BigInteger coefficient(int term) {
        ByteBuffer bytes = ByteBuffer.allocate(width * Integer.BYTES);
        for (int i = width - 1; i >= 0; i--) {
            bytes.putInt(limb(term, i));
        }
        return new BigInteger(isNegative(term) ? -1 : 1, bytes.array());
    }

    /** The monomials are the values of the shared exponents at the point. */
    public long valueAt(PrimeField field, long[] point, long[] monomials) {
        long value = 0;
        long radix = field.of(1L << Integer.SIZE);
        for (int i = width - 1; i >= 0; i--) {
            // A plain integer times an element is an element divided by Montgomery's radix.
            long sum = 0;
            for (int term = 0; term < terms.length; term++) {
                long product = field.times(Integer.toUnsignedLong(limb(term, i)), monomials[terms[term]]);
                sum = isNegative(term) ? field.minus(sum, product) : field.plus(sum, product);
            }
            value = field.plus(field.times(value, radix), field.of(sum));
        }
        return field.times(value, field.monomial(point, offset));
    }

    public Polynomial toPolynomial() {
        int[][] own = new int[terms.length][offset.length];
        BigInteger[] coefficients = new BigInteger[terms.length];
        for (int term = 0; term < terms.length; term++) {
            for (int variable = 0; variable < offset.length; variable++) {
                own[term][variable] = exponent(term, variable);
            }
            coefficients[term] = coefficient(term);
        }
        return Polynomial.of(offset.length, own, coefficients);
    }
}
