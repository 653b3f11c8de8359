package org.lda.engine.factoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.lda.engine.Internal;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;

/**
 * A nonzero rational function as reconstruction finds it: a fraction, times powers of factors that a whole table shares,
 * times a rest. No polynomial cancels among them. Whatever it is built from, the fraction is in lowest terms with a
 * positive denominator, and the rest is primitive with a positive leading coefficient.
 */
@SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
@Internal
public record FactoredCoefficient(
        BigInteger numerator,
        BigInteger denominator,
        List<Polynomial> factors,
        int[] exponents,
        SparsePolynomial rest) {
    public FactoredCoefficient {
        if (numerator.signum() == 0 || denominator.signum() == 0 || exponents.length != factors.size()) {
            throw new IllegalArgumentException(
                    "A factored coefficient is not zero, and has an exponent for each factor.");
        }
        if (!rest.content().equals(BigInteger.ONE)) {
            numerator = numerator.multiply(rest.content());
            rest = rest.primitivePart();
        }
        BigInteger common = numerator.gcd(denominator);
        if (denominator.signum() < 0 || !common.equals(BigInteger.ONE)) {
            BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
            numerator = numerator.divide(divisor);
            denominator = denominator.divide(divisor);
        }
    }

    public FactoredCoefficient negate() {
        return new FactoredCoefficient(numerator.negate(), denominator, factors, exponents, rest);
    }

    /** It remembers its factors. */
    public Coefficient toCoefficient() {
        List<Polynomial> above =
                new ArrayList<>(List.of(rest.toPolynomial(), Polynomial.constant(rest.variables(), numerator)));
        List<Polynomial> below = new ArrayList<>(List.of(Polynomial.constant(rest.variables(), denominator)));
        for (int i = 0; i < exponents.length; i++) {
            (exponents[i] > 0 ? above : below).addAll(Collections.nCopies(Math.abs(exponents[i]), factors.get(i)));
        }
        return Coefficient.ofCoprime(Polynomial.product(above), Polynomial.product(below));
    }
}
