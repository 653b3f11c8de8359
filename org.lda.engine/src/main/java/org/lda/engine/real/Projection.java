package org.lda.engine.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.lda.engine.Meter;
import org.lda.engine.Ordered;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.numbers.RealNumber;
import org.lda.engine.factoring.Factorization;

/** The factors, discriminants and resultants of one decision, each computed once and charged to its budget. */
public final class Projection {
    private final Meter meter;

    private final Map<Polynomial, Factorization> factorizations = new HashMap<>();
    private final Map<Set<Polynomial>, List<Polynomial>> resultants = new HashMap<>();

    private final Map<Polynomial, List<RealNumber>> roots = new HashMap<>();

    public Projection(Meter meter) {
        this.meter = meter;
    }

    /** Returns the meter of the decision, to which its other parts charge their work too. */
    public Meter meter() {
        return meter;
    }

    /** Returns the irreducible factors, each with a positive leading coefficient, simplest first. */
    public List<Polynomial> factors(Polynomial polynomial) {
        return polynomial.isConstant() ? List.of() : factorization(polynomial).bases();
    }

    /** Tells whether an irreducible factor occurs to an odd power, so that the polynomial changes its sign with it. */
    boolean dividesOddly(Polynomial factor, Polynomial polynomial) {
        return factorization(polynomial).factors().stream()
                .anyMatch(each -> each.exponent() % 2 == 1 && each.base().equals(factor));
    }

    /** A polynomial and its negative share one factorisation, so its content may have the wrong sign. */
    private Factorization factorization(Polynomial polynomial) {
        Factorization known = factorizations.get(polynomial);
        if (known == null) {
            known = polynomial.signum() < 0
                    ? factorization(polynomial.negate())
                    : Factorization.complete(polynomial, meter);
            factorizations.put(polynomial, known);
        }
        return known;
    }

    /** Returns the irreducible factors that may have a real zero. */
    List<Polynomial> realFactors(Polynomial polynomial) {
        return factors(polynomial).stream()
                .filter(factor -> !isPositive(factor))
                .toList();
    }

    /**
     * Returns the real factors of the resultant of two irreducible polynomials with the same last variable. If the two
     * are equal, it returns those of the discriminant and of the leading coefficient.
     */
    List<Polynomial> resultant(Polynomial a, Polynomial b) {
        return resultants.computeIfAbsent(Ordered.copyOf(List.of(a, b)), key -> {
            Univariate first = Univariate.of(a, Univariate.level(a));
            if (!a.equals(b)) {
                return realFactors(first.resultant(Univariate.of(b, first.variable()), meter));
            }
            Polynomial discriminant = first.resultant(first.derivative(), meter).divideExactly(first.leading());
            return Stream.concat(realFactors(first.leading()).stream(), realFactors(discriminant).stream())
                    .toList();
        });
    }

    /** Returns the real roots of a nonzero polynomial in one variable. */
    List<RealNumber> roots(Polynomial univariate) {
        return factors(univariate).stream()
                .flatMap(factor -> roots
                        .computeIfAbsent(
                                factor, key -> RealNumber.roots(Univariate.of(key, Univariate.level(key)), meter))
                        .stream())
                .toList();
    }

    /** Tells whether a polynomial is plainly positive, because it is a positive number plus squares. */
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
