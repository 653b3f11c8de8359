package org.lda.engine.algebra;

import java.util.List;
/** A quotient of difference polynomials in lowest terms. The denominator has no factor that is free of functions. */
public record DifferenceFraction(DifferencePolynomial numerator, DifferencePolynomial denominator) {
    public static DifferenceFraction of(DifferencePolynomial polynomial, DifferenceRing ring) {
        return new DifferenceFraction(polynomial, DifferencePolynomial.constant(ring.number(1)));
    }

    /** Cancels. The divisor must not be zero. */
    public static DifferenceFraction of(DifferencePolynomial dividend, DifferencePolynomial divisor, Meter meter) {
        Indeterminates names = Indeterminates.of(List.of(dividend, divisor));
        return of(new FractionArithmetic(false, meter).times(names.flattened(dividend), names.flattened(divisor).inverse()), names);
    }

    public static DifferenceFraction of(Coefficient flattened, Indeterminates names) {
        DifferencePolynomial below = names.restored(flattened.denominator());
        Coefficient content = Coefficient.of(Polynomial.gcd(below.terms().values().stream().map(Coefficient::numerator).toList())).inverse();
        return new DifferenceFraction(names.restored(flattened.numerator()).times(content), below.times(content));
    }

    public boolean isPolynomial() {
        return denominator.degree() == 0;
    }

    public boolean isZero() {
        return numerator.terms().isEmpty();
    }
}
