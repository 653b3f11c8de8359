package org.lda.engine.real;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lda.engine.algebra.Polynomial;

/**
 * The truth of a statement at a point, with the reason that lets it be extended to a whole cell.
 *
 * @param reason irreducible polynomials such that the truth is the same on any cell around the point on which they are
 *     invariant
 * @param isClosed whether the truth is the same on the boundary of such a cell too
 * @param where the point; if a statement about all values of further variables fails, it has those of a counterexample
 *     too
 */
public record TruthAtPoint(boolean holds, Set<Polynomial> reason, boolean isClosed, Point where) {
    public static TruthAtPoint of(boolean holds, Point where) {
        return new TruthAtPoint(holds, Set.of(), holds, where);
    }

    public static TruthAtPoint isZero(Polynomial polynomial, Point where) {
        List<Polynomial> factors = where.projection().realFactors(polynomial);
        return factors.stream()
                .filter(factor -> where.sign(factor) == 0)
                .findFirst()
                .map(factor -> new TruthAtPoint(true, Set.of(factor), true, where))
                .orElseGet(() -> new TruthAtPoint(
                        polynomial.isZero(), new LinkedHashSet<>(factors), polynomial.isZero(), where));
    }

    public static TruthAtPoint isPositive(Polynomial polynomial, Point where) {
        return isNotNegative(polynomial, where)
                .and(() -> isZero(polynomial, where).not());
    }

    /**
     * States that a polynomial is not negative. Factors to an even power do not change its sign, so they are left out
     * of the reason where they can be.
     */
    public static TruthAtPoint isNotNegative(Polynomial polynomial, Point where) {
        Set<Polynomial> odd = new LinkedHashSet<>();
        int sign = polynomial.signum();
        for (Polynomial factor : where.projection().realFactors(polynomial)) {
            if (where.projection().dividesOddly(factor, polynomial)) {
                odd.add(factor);
                sign *= where.sign(factor);
            }
        }
        return new TruthAtPoint(sign >= 0, odd, sign >= 0, where).or(() -> isZero(polynomial, where));
    }

    public static <T> TruthAtPoint all(Collection<T> items, Function<T, TruthAtPoint> test, Point where) {
        TruthAtPoint all = of(true, where);
        for (T item : items) {
            all = all.and(() -> test.apply(item));
        }
        return all;
    }

    public static <T> TruthAtPoint any(Collection<T> items, Function<T, TruthAtPoint> test, Point where) {
        TruthAtPoint any = of(false, where);
        for (T item : items) {
            any = any.or(() -> test.apply(item));
        }
        return any;
    }

    public TruthAtPoint not() {
        return new TruthAtPoint(!holds, reason, !holds && reason.isEmpty(), where);
    }

    public TruthAtPoint and(Supplier<TruthAtPoint> next) {
        return holds ? joined(next.get()) : this;
    }

    public TruthAtPoint or(Supplier<TruthAtPoint> next) {
        return holds ? this : joined(next.get());
    }

    /** Marks a statement that is known to hold on a closed set, however it was tested. */
    public TruthAtPoint closed() {
        return new TruthAtPoint(holds, reason, holds || isClosed, where);
    }

    TruthAtPoint also(Collection<Polynomial> further) {
        Set<Polynomial> both = new LinkedHashSet<>(reason);
        both.addAll(further);
        return new TruthAtPoint(holds, both, isClosed, where);
    }

    /**
     * Joins the next operand of "and" or "or". If its truth differs from this one's, it decides alone, and only its
     * reason is needed.
     */
    private TruthAtPoint joined(TruthAtPoint other) {
        return other.holds != holds
                ? other
                : new TruthAtPoint(holds, reason, isClosed && other.isClosed, where).also(other.reason);
    }
}
