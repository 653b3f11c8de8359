package org.lda.engine.real;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lda.engine.algebra.Polynomial;

/**
 * The truth of a statement at a point, and why.
 *
 * @param reason irreducible polynomials: the truth is the same on any cell around the point on which these are invariant
 * @param isClosed whether it holds on the boundary of such a cell too
 * @param where the point; for a statement about all values of further variables that fails, with those of a counterexample
 */
public record Finding(boolean holds, Set<Polynomial> reason, boolean isClosed, Point where) {
    public static Finding of(boolean holds, Point where) {
        return new Finding(holds, Set.of(), holds, where);
    }

    public static Finding isZero(Polynomial polynomial, Point where) {
        List<Polynomial> factors = where.projection().realFactors(polynomial);
        return factors.stream()
                .filter(factor -> where.sign(factor) == 0)
                .findFirst()
                .map(factor -> new Finding(true, Set.of(factor), true, where))
                .orElseGet(() ->
                        new Finding(polynomial.isZero(), new LinkedHashSet<>(factors), polynomial.isZero(), where));
    }

    public static Finding isPositive(Polynomial polynomial, Point where) {
        return isNotNegative(polynomial, where)
                .and(() -> isZero(polynomial, where).not());
    }

    /** Squares are left out of the reason where they can be. */
    public static Finding isNotNegative(Polynomial polynomial, Point where) {
        Set<Polynomial> odd = new LinkedHashSet<>();
        int sign = polynomial.signum();
        for (Polynomial factor : where.projection().realFactors(polynomial)) {
            if (where.projection().dividesOddly(factor, polynomial)) {
                odd.add(factor);
                sign *= where.sign(factor);
            }
        }
        return new Finding(sign >= 0, odd, sign >= 0, where).or(() -> isZero(polynomial, where));
    }

    public static <T> Finding all(Collection<T> items, Function<T, Finding> test, Point where) {
        Finding all = of(true, where);
        for (T item : items) {
            all = all.and(() -> test.apply(item));
        }
        return all;
    }

    public static <T> Finding any(Collection<T> items, Function<T, Finding> test, Point where) {
        Finding any = of(false, where);
        for (T item : items) {
            any = any.or(() -> test.apply(item));
        }
        return any;
    }

    public Finding not() {
        return new Finding(!holds, reason, !holds && reason.isEmpty(), where);
    }

    public Finding and(Supplier<Finding> next) {
        return holds ? joined(next.get()) : this;
    }

    public Finding or(Supplier<Finding> next) {
        return holds ? this : joined(next.get());
    }

    /** Of a statement that is known to hold on a closed set, however it was tested. */
    public Finding closed() {
        return new Finding(holds, reason, holds || isClosed, where);
    }

    Finding also(Collection<Polynomial> further) {
        Set<Polynomial> both = new LinkedHashSet<>(reason);
        both.addAll(further);
        return new Finding(holds, both, isClosed, where);
    }

    /** One that differs from this decides alone. */
    private Finding joined(Finding other) {
        return other.holds != holds
                ? other
                : new Finding(holds, reason, isClosed && other.isClosed, where).also(other.reason);
    }
}
