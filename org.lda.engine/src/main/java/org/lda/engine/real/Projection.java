package org.lda.engine.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.Ordered;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.numbers.RealNumber;
import org.lda.engine.factoring.Factorization;

/** The factors, discriminants and resultants of one decision, each computed once and charged to its budget. */
public final class Projection {
    final Budget budget;

    private final Map<Polynomial, List<Polynomial>> factors = new HashMap<>();
    private final Map<Set<Polynomial>, List<Polynomial>> resultants = new HashMap<>();
    private final Map<List<Polynomial>, Boolean> odd = new HashMap<>();
    private final Map<Polynomial, List<RealNumber>> roots = new HashMap<>();

    public Projection(Budget budget) {
        this.budget = budget;
    }

    /** The irreducible ones, each with a positive leading coefficient, simplest first. */
    public List<Polynomial> factors(Polynomial polynomial) {
        return polynomial.isConstant()
                ? List.of()
                : factors.computeIfAbsent(
                        polynomial, key -> Factorization.complete(key, budget).bases());
    }

    boolean dividesOddly(Polynomial factor, Polynomial polynomial) {
        return odd.computeIfAbsent(List.of(factor, polynomial), key -> {
            boolean isOdd = false;
            for (Polynomial rest = polynomial.divideOrNull(factor); rest != null; rest = rest.divideOrNull(factor)) {
                isOdd = !isOdd;
            }
            return isOdd;
        });
    }

    /** Those that may have a real zero. */
    List<Polynomial> realFactors(Polynomial polynomial) {
        return factors(polynomial).stream()
                .filter(factor -> !isPositive(factor))
                .toList();
    }

    /** The factors of the resultant of two irreducible polynomials of one level; for equal ones, of the discriminant and the leading coefficient. */
    List<Polynomial> resultant(Polynomial a, Polynomial b) {
        return resultants.computeIfAbsent(Ordered.copyOf(List.of(a, b)), key -> {
            Univariate first = Univariate.of(a, Univariate.level(a));
            if (!a.equals(b)) {
                return realFactors(first.resultant(Univariate.of(b, first.variable()), budget));
            }
            Polynomial discriminant =
                    first.resultant(first.derivative(), budget).divideExactly(first.leading());
            return Stream.concat(realFactors(first.leading()).stream(), realFactors(discriminant).stream())
                    .toList();
        });
    }

    /** The real ones of a nonzero polynomial in one variable. */
    List<RealNumber> roots(Polynomial univariate) {
        return factors(univariate).stream()
                .flatMap(factor -> roots
                        .computeIfAbsent(
                                factor, key -> RealNumber.roots(Univariate.of(key, Univariate.level(key)), budget))
                        .stream())
                .toList();
    }

    /** Whether it is plainly so: a positive number plus squares. */
    private static boolean isPositive(Polynomial polynomial) {
        List<int[]> squares = new ArrayList<>();
        polynomial.forEachTerm((term, number) -> {
            if (number.signum() > 0 && Arrays.stream(term).allMatch(exponent -> exponent % 2 == 0)) {
                squares.add(term);
            }
        });
        return squares.size() == polynomial.size()
                && Arrays.stream(squares.get(squares.size() - 1)).sum() == 0;
    }
}
