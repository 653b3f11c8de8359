package org.lda.engine.schemes.stability;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Budget;
import org.lda.engine.algebra.IntegerPolynomials;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.real.Point;
import org.lda.engine.real.TruthAtPoint;

/**
 * Where the roots of a polynomial in z lie, by the recursion of Miller, <i>On the location of zeros of certain classes of
 * polynomials with applications to numerical analysis</i>. Each step takes a root from inside the unit circle, or finds
 * that the polynomial is its own reflection in it. Then all its roots must be on the circle, and those of its derivative
 * that are there too are the repeated ones.
 */
final class SchurCohn {
    private final Univariate polynomial;
    private final Symbol symbol;
    private final Budget budget;
    private final Map<Step, SchurCohn> derived = new EnumMap<>(Step.class);
    private @Nullable Univariate transform;
    private @Nullable List<Polynomial> remainders;

    SchurCohn(Univariate polynomial, Symbol symbol, Budget budget) {
        this.polynomial = polynomial;
        this.symbol = symbol;
        this.budget = budget;
    }

    private enum Step {
        LOWER,
        TRANSFORM,
        DERIVATIVE
    }

    /** What is asked of the roots on the unit circle. */
    enum OnCircle {
        NONE,
        SIMPLE,
        /** Each is a simple pole of the symbol's inverse. */
        SEMISIMPLE,
        /** Of a derivative: each is a root of all the numerators, as often as it is one here. */
        CANCELLED,
        ANY
    }

    /** Whether no root is outside the circle, and those on it are as asked. The zero polynomial passes. */
    TruthAtPoint hasRootsInDisc(OnCircle allowed, Waves waves, Point where) {
        if (polynomial.degree() < 1) {
            return TruthAtPoint.of(true, where);
        }
        // Where the degree drops to 0, there is no root to test.
        if (polynomial.degree() == 1 && allowed != OnCircle.NONE) {
            return withLeading(allowed, waves, where).or(() -> waves.isZero(polynomial.leading(), where));
        }
        TruthAtPoint drops = waves.isZero(polynomial.leading(), where);
        return drops.not()
                .and(() -> withLeading(allowed, waves, where))
                .or(() -> drops.and(
                        () -> derived(Step.LOWER, polynomial::withoutLeading).hasRootsInDisc(allowed, waves, where)));
    }

    /** Where the leading coefficient is not zero. */
    private TruthAtPoint withLeading(OnCircle allowed, Waves waves, Point where) {
        if (polynomial.degree() < 1) {
            return TruthAtPoint.of(true, where);
        }
        Univariate next = transform();
        Polynomial margin = next.degree() == polynomial.degree() - 1
                ? waves.real(next.leading())
                : Polynomial.constant(symbol.variables(), BigInteger.ZERO);
        if (polynomial.degree() == 1 && allowed != OnCircle.NONE && allowed != OnCircle.CANCELLED) {
            return TruthAtPoint.isNotNegative(margin, where);
        }
        return TruthAtPoint.isPositive(margin, where)
                .and(() -> derived(Step.TRANSFORM, () -> primitive(next)).withLeading(allowed, waves, where))
                .or(() -> TruthAtPoint.of(allowed != OnCircle.NONE, where)
                        .and(() -> TruthAtPoint.isZero(margin, where))
                        .and(() -> TruthAtPoint.all(next.coefficients(), each -> waves.isZero(each, where), where))
                        .and(() -> reflected(allowed, waves, where)));
    }

    private TruthAtPoint reflected(OnCircle allowed, Waves waves, Point where) {
        OnCircle repeated = allowed == OnCircle.SIMPLE
                ? OnCircle.NONE
                : allowed == OnCircle.SEMISIMPLE ? OnCircle.CANCELLED : OnCircle.ANY;
        return derived(Step.DERIVATIVE, polynomial::derivative)
                .withLeading(repeated, waves, where)
                .and(() -> TruthAtPoint.all(
                        allowed == OnCircle.CANCELLED ? remainders() : List.of(),
                        each -> waves.isZero(each, where),
                        where));
    }

    /** Schur's transform, times a power of the waves. Its leading coefficient is |a_n|^2 - |a_0|^2. */
    private Univariate transform() {
        if (transform == null) {
            List<Polynomial> own = polynomial.coefficients();
            int[] reach = IntStream.range(0, symbol.variables())
                    .map(variable -> own.stream()
                            .mapToInt(each -> each.degree(variable))
                            .max()
                            .orElseThrow())
                    .toArray();
            List<Polynomial> conjugates = own.stream()
                    .map(each -> Substitution.ofExponents(
                            each,
                            reach.length,
                            term -> IntStream.range(0, term.length)
                                    .map(variable -> variable < symbol.parameters()
                                            ? term[variable]
                                            : reach[variable] - term[variable])
                                    .toArray()))
                    .toList();
            int degree = polynomial.degree();
            transform = new Univariate(
                    polynomial.variable(),
                    IntStream.rangeClosed(1, degree)
                            .mapToObj(power -> new IntegerPolynomials(
                                            conjugates.get(degree).variableCount(), budget)
                                    .times(conjugates.get(degree), own.get(power))
                                    .plus(new IntegerPolynomials(own.get(0).variableCount(), budget)
                                            .times(own.get(0), conjugates.get(degree - power))
                                            .negate()))
                            .toList());
        }
        return transform;
    }

    private List<Polynomial> remainders() {
        if (remainders == null) {
            remainders = symbol.numerators().stream()
                    .flatMap(
                            numerator -> symbol.inTime(numerator).remainder(polynomial, budget).coefficients().stream())
                    .distinct()
                    .sorted(Comparator.comparingInt(Polynomial::size))
                    .toList();
        }
        return remainders;
    }

    private Univariate primitive(Univariate nonzero) {
        nonzero.coefficients().forEach(each -> budget.spend(100 * each.words()));
        Polynomial content = Polynomial.gcd(nonzero.coefficients().stream()
                        .filter(each -> !each.isZero())
                        .toList())
                .expanded();
        return nonzero.map(each -> each.divideExactly(content));
    }

    private SchurCohn derived(Step how, Supplier<Univariate> result) {
        return derived.computeIfAbsent(how, key -> new SchurCohn(result.get(), symbol, budget));
    }
}
