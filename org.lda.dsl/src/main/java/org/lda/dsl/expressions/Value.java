package org.lda.dsl.expressions;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Operator;
import org.lda.engine.algebra.Shift;

/**
 * The value of an expression: a scalar, an operator, or a polynomial or fraction in the functions. The kind follows
 * from the text and not from the result, so {@code f(n) - f(n)} is a polynomial in functions although it is 0.
 */
public sealed interface Value {
    Collection<Coefficient> coefficients();

    record Scalar(Coefficient coefficient) implements Value {
        @Override
        public Collection<Coefficient> coefficients() {
            return List.of(coefficient);
        }
    }

    record OfOperators(Operator operator) implements Value {
        @Override
        public Collection<Coefficient> coefficients() {
            return operator.terms().values();
        }
    }

    /** A fraction that has functions in its denominator. */
    record Fraction(DifferenceFraction fraction) implements Value {
        @Override
        public Collection<Coefficient> coefficients() {
            return fraction.numerator().terms().values();
        }
    }

    record OfFunctions(DifferencePolynomial polynomial) implements Value {
        @Override
        public Collection<Coefficient> coefficients() {
            return polynomial.terms().values();
        }
    }

    static Value of(DifferenceFraction fraction) {
        return fraction.isPolynomial() ? new OfFunctions(fraction.numerator()) : new Fraction(fraction);
    }

    default boolean holdsFunctions() {
        return this instanceof OfFunctions || this instanceof Fraction;
    }

    /** Converts this value to a fraction. It must not be an operator. */
    default DifferenceFraction asFraction(DifferenceRing ring) {
        return this instanceof Fraction own ? own.fraction() : DifferenceFraction.of(asPolynomial(), ring);
    }

    /** Changes each coefficient. In a fraction, only those of the numerator change. */
    default Value mapCoefficients(UnaryOperator<Coefficient> change) {
        if (this instanceof Fraction own) {
            return new Fraction(new DifferenceFraction(
                    own.fraction().numerator().mapCoefficients(change),
                    own.fraction().denominator()));
        }
        if (this instanceof OfOperators operators) {
            Map<Shift, Coefficient> terms = new HashMap<>(operators.operator().terms());
            terms.replaceAll((shift, coefficient) -> change.apply(coefficient));
            return new OfOperators(new Operator(terms));
        }
        return this instanceof Scalar scalar
                ? new Scalar(change.apply(scalar.coefficient()))
                : new OfFunctions(asPolynomial().mapCoefficients(change));
    }

    /** Converts this value to an operator. It must be a scalar or an operator. */
    default Operator asOperator(DifferenceRing ring) {
        return this instanceof Scalar scalar
                ? new Operator(Map.of(ring.noShift(), scalar.coefficient()))
                : ((OfOperators) this).operator();
    }

    /** Converts this value to a polynomial. It must be a scalar or a polynomial in functions. */
    default DifferencePolynomial asPolynomial() {
        return this instanceof Scalar scalar
                ? new DifferencePolynomial(Map.of(DifferencePolynomial.Product.ONE, scalar.coefficient()))
                : ((OfFunctions) this).polynomial();
    }
}
