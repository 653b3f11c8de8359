package org.lda.engine.schemes.stability;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Meter;
import org.lda.engine.algebra.IntegerPolynomials;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.real.Point;
import org.lda.engine.real.TruthAtPoint;

/**
 * Locates the roots of a polynomial in z relative to the unit circle, by the recursion of Miller, <i>On the location of
 * zeros of certain classes of polynomials with applications to numerical analysis</i>. Each step removes a root from
 * inside the circle, or finds that the polynomial is its own reflection in it. In that case all its roots must be on
 * the circle, and the repeated ones are the roots that its derivative has there.
 */
final class SchurCohn {
    private final Univariate polynomial;
    private final Symbol symbol;
    private final Meter meter;
    private final Map<Step, SchurCohn> derived = new EnumMap<>(Step.class);
    private @Nullable Univariate transform;
    private @Nullable List<Polynomial> remainders;

    SchurCohn(Univariate polynomial, Symbol symbol, Meter meter) {
        this.polynomial = polynomial;
        this.symbol = symbol;
        this.meter = meter;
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
        /** Each root is a simple pole of the symbol's inverse, so its mode does not grow. */
        SEMISIMPLE,
        /**
         * This is asked of a derivative: each root is a root of all the numerators, at least as often as it is one
         * here.
         */
        CANCELLED,
        ANY
    }

    /** States that no root is outside the circle, and that those on it are as asked. The zero polynomial passes. */
    TruthAtPoint hasRootsInDisc(OnCircle allowed, RealForms forms, Point where) {
        if (polynomial.degree() < 1) {
            return TruthAtPoint.of(true, where);
        }
        // Where the degree drops to 0, there is no root to test.
        if (polynomial.degree() == 1 && allowed != OnCircle.NONE) {
            return withLeading(allowed, forms, where).or(() -> forms.isZero(polynomial.leading(), where));
        }
        TruthAtPoint drops = forms.isZero(polynomial.leading(), where);
        return drops.not()
                .and(() -> withLeading(allowed, forms, where))
                .or(() -> drops.and(
                        () -> derived(Step.LOWER, polynomial::withoutLeading).hasRootsInDisc(allowed, forms, where)));
    }

    /** States the same for a point at which the leading coefficient is known not to be zero. */
    private TruthAtPoint withLeading(OnCircle allowed, RealForms forms, Point where) {
        if (polynomial.degree() < 1) {
            return TruthAtPoint.of(true, where);
        }
        Univariate next = transform();
        Polynomial margin = next.degree() == polynomial.degree() - 1
                ? forms.real(next.leading())
                : polynomial.leading().number(0);
        if (polynomial.degree() == 1 && allowed != OnCircle.NONE && allowed != OnCircle.CANCELLED) {
            return TruthAtPoint.isNotNegative(margin, where);
        }
        return TruthAtPoint.isPositive(margin, where)
                .and(() -> derived(Step.TRANSFORM, () -> primitive(next)).withLeading(allowed, forms, where))
                .or(() -> TruthAtPoint.of(allowed != OnCircle.NONE, where)
                        .and(() -> TruthAtPoint.isZero(margin, where))
                        .and(() -> TruthAtPoint.all(next.coefficients(), each -> forms.isZero(each, where), where))
                        .and(() -> reflected(allowed, forms, where)));
    }

    private TruthAtPoint reflected(OnCircle allowed, RealForms forms, Point where) {
        OnCircle repeated = allowed == OnCircle.SIMPLE
                ? OnCircle.NONE
                : allowed == OnCircle.SEMISIMPLE ? OnCircle.CANCELLED : OnCircle.ANY;
        return derived(Step.DERIVATIVE, polynomial::derivative)
                .withLeading(repeated, forms, where)
                .and(() -> TruthAtPoint.all(
                        allowed == OnCircle.CANCELLED ? remainders() : List.of(),
                        each -> forms.isZero(each, where),
                        where));
    }

    /**
     * Returns Schur's transform, times a power of the waves that makes it a polynomial. Its leading coefficient is
     * |a_n|^2 - |a_0|^2.
     */
    private Univariate transform() {
        if (transform == null) {
            List<Polynomial> own = polynomial.coefficients();
            int[] reach = IntStream.range(0, symbol.variables().count())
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
                                    .map(variable -> symbol.variables().isParameter(variable)
                                            ? term[variable]
                                            : reach[variable] - term[variable])
                                    .toArray()))
                    .toList();
            int degree = polynomial.degree();
            IntegerPolynomials ring = new IntegerPolynomials(reach.length, meter);
            transform = new Univariate(
                    polynomial.variable(),
                    IntStream.rangeClosed(1, degree)
                            .mapToObj(power -> ring.minus(
                                    ring.times(conjugates.get(degree), own.get(power)),
                                    ring.times(own.get(0), conjugates.get(degree - power))))
                            .toList());
        }
        return transform;
    }

    private List<Polynomial> remainders() {
        if (remainders == null) {
            remainders = symbol.numerators().stream()
                    .flatMap(numerator -> symbol.inTime(numerator).remainder(polynomial, meter).coefficients().stream())
                    .distinct()
                    .sorted(Comparator.comparingInt(Polynomial::size))
                    .toList();
        }
        return remainders;
    }

    private Univariate primitive(Univariate nonzero) {
        nonzero.coefficients().forEach(each -> meter.spend(100 * each.words()));
        Polynomial content = Polynomial.gcd(nonzero.coefficients().stream()
                        .filter(each -> !each.isZero())
                        .toList())
                .expanded();
        return nonzero.map(each -> each.divideExactly(content));
    }

    private SchurCohn derived(Step how, Supplier<Univariate> result) {
        return derived.computeIfAbsent(how, key -> new SchurCohn(result.get(), symbol, meter));
    }
}
