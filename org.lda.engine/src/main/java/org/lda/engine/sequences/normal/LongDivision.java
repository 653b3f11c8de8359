package org.lda.engine.sequences.normal;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * Divides a linear combination of very long integers, with short factors, by a short integer. It works piece by piece
 * with Barrett's reciprocal, because {@link BigInteger} is several times slower where the lengths differ so much.
 */
final class LongDivision {
    record Result(BigInteger quotient, BigInteger remainder) {}

    private final BigInteger divisor;
    private final int width;
    private final int precision;
    private final BigInteger reciprocal;

    /** Each long integer is cut into pieces of {@code width} bits, lowest first. The highest piece carries the sign. */
    private final List<List<BigInteger>> pieces;

    LongDivision(List<BigInteger> numbers, BigInteger divisor, int factorBits) {
        this.divisor = divisor;
        width = Math.max(Math.max(factorBits, divisor.bitLength()), 1 << 12);
        precision = 2 * width + Integer.SIZE;
        reciprocal = BigInteger.ONE.shiftLeft(precision).divide(divisor);
        int count = numbers.stream().mapToInt(BigInteger::bitLength).max().orElse(0) / width + 1;
        pieces = numbers.stream().map(number -> split(number, count).toList()).toList();
    }

    /** Divides the combination of the long integers with these factors. */
    Result of(List<BigInteger> factors) {
        BigInteger[] digits = new BigInteger[pieces.get(0).size()];
        BigInteger rest = BigInteger.ZERO;
        for (int position = digits.length - 1; position >= 0; position--) {
            rest = rest.shiftLeft(width);
            for (int i = 0; i < factors.size(); i++) {
                rest = rest.add(factors.get(i).multiply(pieces.get(i).get(position)));
            }
            // The estimated digit may be slightly off. That does no harm, since the error stays in the exact
            // remainder.
            int dropped = Math.max(0, divisor.bitLength() - 1);
            digits[position] = rest.shiftRight(dropped).multiply(reciprocal).shiftRight(precision - dropped);
            rest = rest.subtract(digits[position].multiply(divisor));
        }
        BigInteger[] last = rest.divideAndRemainder(divisor);
        return new Result(joined(digits, 0, digits.length).add(last[0]), last[1]);
    }

    private Stream<BigInteger> split(BigInteger number, int count) {
        if (count == 1) {
            return Stream.of(number);
        }
        BigInteger high = number.shiftRight(count / 2 * width);
        return Stream.concat(
                split(number.subtract(high.shiftLeft(count / 2 * width)), count / 2), split(high, count - count / 2));
    }

    private BigInteger joined(BigInteger[] digits, int from, int to) {
        int middle = (from + to) / 2;
        return to - from == 1
                ? digits[from]
                : joined(digits, from, middle).add(joined(digits, middle, to).shiftLeft((middle - from) * width));
    }
}
