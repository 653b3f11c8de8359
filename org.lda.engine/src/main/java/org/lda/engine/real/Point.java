package org.lda.engine.real;

import java.util.ArrayList;
import org.apache.commons.math3.fraction.BigFraction;

import java.util.Arrays;
import java.util.List;
import org.lda.engine.involutive.Budget;
import java.util.stream.IntStream;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.math.BigInteger;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Polynomial;
/** Real algebraic values for the first variables, at which signs and roots are found exactly. */
public final class Point {
    /** In bits. A value that is not told from zero at this precision is tested exactly. */
    private static final int PRECISION = 48;

    private final Projection projection;
    private final List<RealNumber> coordinates;
    private final @Nullable Point base;
    private final Map<Polynomial, Integer> signs = new HashMap<>();
    private final Map<Polynomial, List<RealNumber>> roots = new HashMap<>();

    private Point(Projection projection, List<RealNumber> coordinates, @Nullable Point base) {
        this.projection = projection;
        this.coordinates = coordinates;
        this.base = base;
    }

    /** Without any coordinate. */
    public static Point origin(Projection projection) {
        return new Point(projection, List.of(), null);
    }

    public Point with(RealNumber next) {
        return new Point(projection, Stream.concat(coordinates.stream(), Stream.of(next)).toList(), this);
    }

    public List<RealNumber> coordinates() {
        return coordinates;
    }

    Projection projection() {
        return projection;
    }

    /** Of a polynomial in the variables that have values. */
    public int sign(Polynomial polynomial) {
        if (base == null || polynomial.isConstant()) {
            return polynomial.signum();
        }
        if (polynomial.degree(coordinates.size() - 1) == 0) {
            return base.sign(polynomial);
        }
        return signs.computeIfAbsent(polynomial, key -> signOfIrrational(withRationals(key), base));
    }

    /** The values of the next variable at which a polynomial is zero; if it is at all of them, those of Lazard's residue. */
    List<RealNumber> roots(Polynomial polynomial) {
        return roots.computeIfAbsent(polynomial, key -> {
            int next = coordinates.size();
            Polynomial residue = key;
            for (int variable = 0; variable < next; variable++) {
                while (vanishesAfter(residue, variable)) {
                    residue = Dense.of(residue, variable).derivative().polynomial(key.variableCount());
                }
            }
            Polynomial rest = trimmed(Dense.of(withRationals(residue), next)).polynomial(key.variableCount());
            return projection.factors(rest).stream()
                    .filter(factor -> factor.degree(next) > 0).flatMap(factor -> rootsOfIrreducible(factor).stream())
                    .toList();
        });
    }

    /** They are among those of the norm, the product of the polynomial's conjugates. */
    private List<RealNumber> rootsOfIrreducible(Polynomial polynomial) {
        Polynomial norm = polynomial;
        for (int variable = 0; variable < coordinates.size(); variable++) {
            if (norm.degree(variable) > 0) {
                norm = Dense.of(norm, variable).resultant(minimal(norm, variable), projection.budget);
            }
            if (norm.isZero()) {
                throw Budget.spent();
            }
        }
        List<RealNumber> candidates = projection.roots(norm).stream().sorted(RealNumber::compare).toList();
        if (norm.equals(polynomial)) {
            return candidates;
        }
        List<Dense> gcds = new ArrayList<>(List.of(Dense.of(polynomial, coordinates.size())));
        return IntStream.range(0, candidates.size())
                .filter(i -> with(candidates.get(i)).evidentSign(polynomial, PRECISION) == 0 && hasRootBetween(gcds,
                        i == 0 ? candidates.get(i).lower().subtract(1) : candidates.get(i - 1).before(candidates.get(i)),
                        i == candidates.size() - 1 ? candidates.get(i).upper().add(1) : candidates.get(i).before(candidates.get(i + 1))))
                .mapToObj(candidates::get).toList();
    }

    /**
     * Of a polynomial with at most one there, and none at the ends: it or its gcd with its derivative then changes sign.
     * The list starts with the polynomial, and keeps those gcds.
     */
    private boolean hasRootBetween(List<Dense> gcds, BigFraction from, BigFraction to) {
        Dense own = gcds.get(0);
        if (sign(own.at(from)) != sign(own.at(to))) {
            return true;
        }
        if (gcds.size() == 1) {
            gcds.add(gcd(own, own.derivative()));
        }
        return gcds.get(1).degree() > 0 && hasRootBetween(gcds.subList(1, gcds.size()), from, to);
    }

    /** Of their values here. The first must keep its degree. */
    private Dense gcd(Dense first, Dense second) {
        int variables = first.leading().variableCount();
        Dense gcd = first;
        Dense rest = trimmed(reduced(second, variables));
        while (rest.degree() >= 0) {
            Dense next = trimmed(reduced(gcd.remainder(rest, projection.budget), variables));
            gcd = rest;
            rest = next;
        }
        return gcd;
    }

    /** Whether the values up to one variable make it zero. */
    private boolean vanishesAfter(Polynomial polynomial, int variable) {
        int level = Dense.level(polynomial);
        return level <= variable
                ? sign(polynomial) == 0
                : Dense.of(polynomial, level).coefficients().stream().allMatch(each -> vanishesAfter(each, variable));
    }

    /** Times a positive number. */
    private Polynomial withRationals(Polynomial polynomial) {
        Polynomial rest = polynomial;
        for (int variable = 0; variable < coordinates.size(); variable++) {
            Optional<BigFraction> value = coordinates.get(variable).rational();
            if (value.isPresent() && rest.degree(variable) > 0) {
                projection.budget.accept(20 + 4 * rest.words());
                rest = Dense.of(rest, variable).at(value.get());
            }
        }
        return rest;
    }

    private int signOfIrrational(Polynomial polynomial, Point lower) {
        if (Dense.level(polynomial) < coordinates.size() - 1) {
            return lower.sign(polynomial);
        }
        int sign = evidentSign(polynomial, PRECISION);
        if (sign == 0 && !lower.hasRoot(polynomial, coordinates.get(coordinates.size() - 1))) {
            for (int bits = 2 * PRECISION; sign == 0; bits *= 2) {
                sign = evidentSign(polynomial, bits);
            }
        }
        return sign;
    }

    /** 0 if the error of rounding the coordinates to so many bits could change it. */
    private int evidentSign(Polynomial polynomial, int bits) {
        int[] used = IntStream.range(0, coordinates.size()).filter(variable -> polynomial.degree(variable) > 0).toArray();
        int degree = Arrays.stream(used).map(polynomial::degree).sum();
        projection.budget.accept((polynomial.words() + bits) * (4 + (long) degree * bits / 64));
        List<BigInteger> scaled = Arrays.stream(used).mapToObj(variable -> coordinates.get(variable).scaled(bits)).toList();
        BigInteger[] valueAndError = {BigInteger.ZERO, BigInteger.ZERO};
        polynomial.forEachTerm((term, number) -> {
            BigInteger value = number.shiftLeft(bits * (degree - Arrays.stream(term).sum()));
            BigInteger most = value.abs();
            for (int i = 0; i < used.length; i++) {
                value = value.multiply(scaled.get(i).pow(term[used[i]]));
                most = most.multiply(scaled.get(i).abs().add(BigInteger.TWO).pow(term[used[i]]));
            }
            valueAndError[0] = valueAndError[0].add(value);
            valueAndError[1] = valueAndError[1].add(most.subtract(value.abs()));
        });
        return valueAndError[0].abs().compareTo(valueAndError[1]) > 0 ? valueAndError[0].signum() : 0;
    }

    /** Whether an irrational value of the next variable makes it zero. */
    private boolean hasRoot(Polynomial polynomial, RealNumber value) {
        Dense dense = Dense.of(polynomial, coordinates.size());
        Dense minimal = value.minimal(polynomial.variableCount(), coordinates.size());
        if (minimal.degree() > dense.degree()) {
            return trimmed(dense).degree() < 0 || roots(polynomial).stream().anyMatch(root -> root.compare(value) == 0);
        }
        Dense gcd = gcd(minimal, dense);
        return sign(gcd.at(value.lower())) != sign(gcd.at(value.upper()));
    }

    /** A multiple of its value here, with low degrees and small numbers. */
    private Dense reduced(Dense dense, int variables) {
        Polynomial rest = dense.polynomial(variables);
        for (int variable = 0; variable < coordinates.size(); variable++) {
            if (rest.degree(variable) > 0) {
                rest = Dense.of(rest, variable).remainder(minimal(rest, variable), projection.budget).polynomial(variables);
            }
        }
        BigInteger[] content = {BigInteger.ZERO};
        rest.forEachTerm((term, number) -> content[0] = content[0].gcd(number));
        projection.budget.accept(rest.words() * (1 + content[0].bitLength() / 64));
        return Dense.of(rest.isZero() ? rest : rest.divideExactly(Polynomial.constant(variables, content[0])), dense.variable());
    }

    private Dense trimmed(Dense dense) {
        return dense.degree() >= 0 && sign(dense.leading()) == 0 ? trimmed(dense.withoutLeading()) : dense;
    }

    private Dense minimal(Polynomial like, int variable) {
        return coordinates.get(variable).minimal(like.variableCount(), variable);
    }
}
