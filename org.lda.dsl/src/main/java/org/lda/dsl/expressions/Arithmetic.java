package org.lda.dsl.expressions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.lda.dsl.expressions.Value.OfFunctions;
import org.lda.dsl.expressions.Value.OfOperators;
import org.lda.dsl.expressions.Value.Scalar;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferencePolynomial.Product;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.FractionArithmetic;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Operator;
import org.lda.engine.algebra.Shift;

/** The operations on values. Each takes the place in the text at which to report a combination that has no meaning. */
final class Arithmetic {
    private final DifferenceRing ring;

    private final Supplier<WorkEstimate> estimate;

    private final BiConsumer<DifferencePolynomial, EObject> divisors;

    /** The callback {@code divisors} is told of each division by functions, and may refuse it. */
    Arithmetic(
            DifferenceRing ring, Supplier<WorkEstimate> estimate, BiConsumer<DifferencePolynomial, EObject> divisors) {
        this.divisors = divisors;
        this.estimate = estimate;
        this.ring = ring;
    }

    /** Adds in halves, so that a long sum does not take quadratic time. */
    Value sum(List<Value> terms, EObject place) {
        if (terms.size() == 1) {
            return terms.get(0);
        }
        int half = terms.size() / 2;
        Value a = sum(terms.subList(0, half), place);
        Value b = sum(terms.subList(half, terms.size()), place);
        if (a instanceof Scalar x && b instanceof Scalar y) {
            return new Scalar(plus(x.coefficient(), y.coefficient()));
        }
        if (mixesOperatorsAndFunctions(a, b)) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "An operator is added to a function here. Apply it with @, as in (X - 1) @ f(x).",
                    place);
        }
        if (a instanceof Value.Fraction || b instanceof Value.Fraction) {
            return Value.of(chargedFraction(a).plus(chargedFraction(b), estimate.get()));
        }
        return a instanceof OfOperators || b instanceof OfOperators
                ? new OfOperators(new Operator(
                        plus(a.asOperator(ring).terms(), b.asOperator(ring).terms())))
                : new OfFunctions(new DifferencePolynomial(
                        plus(a.asPolynomial().terms(), b.asPolynomial().terms())));
    }

    Value negate(Value value, EObject place) {
        return times(new Scalar(ring.number(-1)), value, place);
    }

    Value times(Value a, Value b, EObject place) {
        if (mixesOperatorsAndFunctions(a, b)) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "An operator is multiplied with a function here. Apply it with @, as in X @ f(x).",
                    place);
        }
        if (a instanceof Scalar x && b instanceof Scalar y) {
            return new Scalar(fractions().times(x.coefficient(), y.coefficient()));
        }
        if (a instanceof Value.Fraction || b instanceof Value.Fraction) {
            return Value.of(chargedFraction(a).times(chargedFraction(b), estimate.get()));
        }
        // Composition does not commute: X*x is (x + 1)*X.
        return a instanceof OfOperators || b instanceof OfOperators
                ? new OfOperators(new Operator(
                        product(a.asOperator(ring).terms(), b.asOperator(ring).terms(), Shift::plus, this::shifted)))
                : new OfFunctions(new DifferencePolynomial(product(
                        a.asPolynomial().terms(), b.asPolynomial().terms(), Product::times, (product, same) -> same)));
    }

    /** Multiplies in halves, as {@link #sum} adds. */
    Value product(List<Value> factors, EObject place) {
        int half = factors.size() / 2;
        return half == 0
                ? factors.get(0)
                : times(
                        product(factors.subList(0, half), place),
                        product(factors.subList(half, factors.size()), place),
                        place);
    }

    /** Returns the reciprocal of a value. The place must be the text of that value, which an error quotes. */
    Value inverse(Value value, EObject place) {

        if (value.coefficients().stream().allMatch(Coefficient::isZero)) {
            String text = Syntax.text(place);
            throw new Refusal(
                    Codes.DIVISION,
                    "Division by zero" + (text.equals("0") || text.length() > 60 ? "." : ": " + text + " is 0."),
                    place);
        }
        if (value instanceof Scalar scalar) {
            return new Scalar(scalar.coefficient().inverse());
        }
        if (value.holdsFunctions()) {
            divisors.accept(value.asFraction(ring).numerator(), place);
            return Value.of(chargedFraction(value).inverse());
        }
        Map<Shift, Coefficient> terms = value.asOperator(ring).terms();
        if (terms.size() > 1) {
            throw new Refusal(Codes.DIVISION, "Division by a sum of operators is not possible.", place);
        }
        Shift back = terms.keySet().iterator().next().negate();
        estimate.get().shift(terms.values(), back);
        return new OfOperators(new Operator(
                Map.of(back, terms.values().iterator().next().inverse().shifted(back))));
    }

    /** Raises a value to a power by repeated squaring. The place must be the text of the base. */
    Value power(Value base, int exponent, EObject place) {
        if (exponent < 0) {
            return power(inverse(base, place), -exponent, place);
        }
        Value result = new Scalar(ring.number(1));
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = times(result, result, place);
            if ((exponent & bit) != 0) {
                result = times(result, base, place);
            }
        }
        return result;
    }

    /** The operator must not hold functions, and the operand must not hold operators. */
    Value apply(Value operator, Value operand, EObject place) {
        if (operand instanceof Value.Fraction own) {
            List<Value> terms = new ArrayList<>(List.of(new OfFunctions(DifferencePolynomial.ZERO)));
            operator.asOperator(ring)
                    .terms()
                    .forEach((shift, coefficient) -> terms.add(times(
                            new Scalar(coefficient),
                            Value.of(own.fraction().map(part -> GridFunction.normalised(part.shifted(shift), ring))),
                            place)));
            return sum(terms, place);
        }
        DifferencePolynomial result = new DifferencePolynomial(product(
                operator.asOperator(ring).terms(),
                operand.asPolynomial().terms(),
                (shift, product) -> product.shifted(shift),
                this::shifted));
        return operand instanceof Scalar
                ? new Scalar(result.terms().getOrDefault(DifferencePolynomial.Product.ONE, ring.number(0)))
                : new OfFunctions(GridFunction.normalised(result, ring));
    }

    /**
     * Converts a value to a fraction, and charges for its size: arithmetic on fractions gives every term an exponent
     * for every monomial.
     */
    private DifferenceFraction chargedFraction(Value value) {
        DifferenceFraction fraction = value.asFraction(ring);
        for (DifferencePolynomial part : List.of(fraction.numerator(), fraction.denominator())) {
            estimate.get().multiply(2 + part.words(), 10L + part.monomials().size());
        }
        return fraction;
    }

    /**
     * Multiplies two sums term by term. The function {@code commuted} says what becomes of a right coefficient when a
     * left term moves past it, as a shift does in X*x = (x + 1)*X.
     */
    private <L, R> Map<R, Coefficient> product(
            Map<L, Coefficient> left,
            Map<R, Coefficient> right,
            BiFunction<L, R, R> joined,
            BiFunction<L, Coefficient, Coefficient> commuted) {
        estimate.get().multiply(left.size(), right.size());
        FractionArithmetic fractions = fractions();
        Map<R, Coefficient> product = new HashMap<>();
        left.forEach((key, coefficient) -> right.forEach((otherKey, other) -> product.merge(
                joined.apply(key, otherKey),
                fractions.times(coefficient, commuted.apply(key, other)),
                fractions::plus)));
        return product;
    }

    private Coefficient shifted(Shift shift, Coefficient coefficient) {
        estimate.get().shift(List.of(coefficient), shift);
        return coefficient.shifted(shift);
    }

    private FractionArithmetic fractions() {
        return new FractionArithmetic(true, estimate.get());
    }

    private static boolean mixesOperatorsAndFunctions(Value a, Value b) {
        return (a instanceof OfOperators && b.holdsFunctions()) || (a.holdsFunctions() && b instanceof OfOperators);
    }

    private <K> Map<K, Coefficient> plus(Map<K, Coefficient> a, Map<K, Coefficient> b) {
        Map<K, Coefficient> sum = new HashMap<>(a);
        b.forEach((key, coefficient) -> sum.merge(key, coefficient, this::plus));
        return sum;
    }

    private Coefficient plus(Coefficient a, Coefficient b) {
        return fractions().plus(a, b);
    }
}
