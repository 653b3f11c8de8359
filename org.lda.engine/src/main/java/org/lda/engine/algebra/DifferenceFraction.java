package org.lda.engine.algebra;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.lda.engine.Internal;
import org.lda.engine.Meter;

/** A quotient of difference polynomials in lowest terms. The denominator has no factor that is free of functions. */
@Internal
public record DifferenceFraction(DifferencePolynomial numerator, DifferencePolynomial denominator) {
    public static DifferenceFraction of(DifferencePolynomial polynomial, DifferenceRing ring) {
        return new DifferenceFraction(polynomial, DifferencePolynomial.constant(ring.number(1)));
    }

    /** Cancels. The divisor must not be zero. */
    public static DifferenceFraction of(DifferencePolynomial dividend, DifferencePolynomial divisor, Meter meter) {
        Indeterminates names = Indeterminates.of(List.of(dividend, divisor));
        return of(
                new FractionArithmetic(false, meter)
                        .times(
                                names.flattened(dividend),
                                names.flattened(divisor).inverse()),
                names);
    }

    private static DifferenceFraction of(Coefficient flattened, Indeterminates names) {
        DifferencePolynomial below = names.restored(flattened.denominator());
        Coefficient content = Coefficient.of(Polynomial.gcd(below.terms().values().stream()
                        .map(Coefficient::numerator)
                        .toList()))
                .inverse();
        // The gcd is positive, but a denominator without functions must become 1.
        Coefficient unit = below.degree() == 0
                ? below.coefficient(DifferencePolynomial.Product.ONE).inverse()
                : content;
        return new DifferenceFraction(names.restored(flattened.numerator()).times(unit), below.times(unit));
    }

    public boolean isPolynomial() {
        return denominator.degree() == 0;
    }

    public boolean isZero() {
        return numerator.terms().isEmpty();
    }

    public DifferenceFraction plus(DifferenceFraction other, Meter meter) {
        return combined(other, new FractionArithmetic(false, meter)::plus);
    }

    public DifferenceFraction times(DifferenceFraction other, Meter meter) {
        return combined(other, new FractionArithmetic(false, meter)::times);
    }

    /** The fraction must not be zero. */
    public DifferenceFraction inverse() {
        Indeterminates names = Indeterminates.of(List.of(numerator, denominator));
        return of(flattened(names).inverse(), names);
    }

    /** Clears the denominators of the numerator's coefficients, so that the fraction prints with a single bar. */
    public DifferenceFraction withoutInnerFractions() {
        Coefficient common = Coefficient.of(
                RationalFunctions.commonDenominator(numerator.terms().values()));
        return map(part -> part.times(common));
    }

    /** Changes both parts. The change must keep them coprime, as a shift does. */
    public DifferenceFraction map(UnaryOperator<DifferencePolynomial> change) {
        return new DifferenceFraction(change.apply(numerator), change.apply(denominator));
    }

    private DifferenceFraction combined(DifferenceFraction other, BinaryOperator<Coefficient> operation) {
        Indeterminates names = Indeterminates.of(List.of(numerator, denominator, other.numerator, other.denominator));
        return of(operation.apply(flattened(names), other.flattened(names)), names);
    }

    private Coefficient flattened(Indeterminates names) {
        return names.flattened(numerator).dividedBy(names.flattened(denominator));
    }
}
