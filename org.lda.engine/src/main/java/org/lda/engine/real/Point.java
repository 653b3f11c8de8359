package org.lda.engine.real;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.numbers.RealNumber;

/** Real algebraic values for the first variables, at which signs and roots are found exactly. */
public final class Point {
    /** A value that cannot be told from zero with this many bits is tested exactly. */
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

    /** Returns the point that has no coordinate yet. */
    public static Point origin(Projection projection) {
        return new Point(projection, List.of(), null);
    }

    public Point with(RealNumber next) {
        return new Point(
                projection, Stream.concat(coordinates.stream(), Stream.of(next)).toList(), this);
    }

    public List<RealNumber> coordinates() {
        return coordinates;
    }

    Projection projection() {
        return projection;
    }

    /** Returns the exact sign of a polynomial in the variables that have values. */
    public int sign(Polynomial polynomial) {
        if (base == null || polynomial.isConstant()) {
            return polynomial.signum();
        }
        if (polynomial.degree(coordinates.size() - 1) == 0) {
            return base.sign(polynomial);
        }
        return signs.computeIfAbsent(polynomial, key -> signOfIrrational(withRationals(key), base));
    }

    /**
     * Returns the values of the next variable at which a polynomial is zero. If it is zero at all of them, they are the
     * roots of Lazard's residue instead.
     */
    List<RealNumber> roots(Polynomial polynomial) {
        return roots.computeIfAbsent(polynomial, key -> {
            int next = coordinates.size();
            Polynomial residue = key;
            for (int variable = 0; variable < next; variable++) {
                while (vanishesAfter(residue, variable)) {
                    residue = residue.derivative(variable);
                }
            }
            Polynomial rest = new Fibre(this)
                    .trimmed(Univariate.of(withRationals(residue), next))
                    .polynomial(key.variableCount());
            return projection.factors(rest).stream()
                    .filter(factor -> factor.degree(next) > 0)
                    .flatMap(factor -> (IntStream.range(0, next).allMatch(variable -> factor.degree(variable) == 0)
                                    ? projection.roots(factor)
                                    : new Fibre(this).roots(Univariate.of(factor, next)))
                            .stream())
                    .toList();
        });
    }

    /** Tells whether the values of the variables up to the given one already make a polynomial vanish identically. */
    private boolean vanishesAfter(Polynomial polynomial, int variable) {
        int level = Univariate.level(polynomial);
        return level <= variable
                ? sign(polynomial) == 0
                : Univariate.of(polynomial, level).coefficients().stream()
                        .allMatch(each -> vanishesAfter(each, variable));
    }

    /**
     * Puts in the coordinates that are rational. The result is multiplied by a positive number to clear the
     * denominators.
     */
    private Polynomial withRationals(Polynomial polynomial) {
        Polynomial rest = polynomial;
        for (int variable = 0; variable < coordinates.size(); variable++) {
            Optional<BigFraction> value = coordinates.get(variable).rational();
            if (value.isPresent() && rest.degree(variable) > 0) {
                projection.meter().spend(20 + 4 * rest.words());
                rest = Univariate.of(rest, variable).at(value.get());
            }
        }
        return rest;
    }

    private int signOfIrrational(Polynomial polynomial, Point lower) {
        if (Univariate.level(polynomial) < coordinates.size() - 1) {
            return lower.sign(polynomial);
        }
        int sign = evidentSign(polynomial, PRECISION);
        if (sign == 0
                && !new Fibre(lower)
                        .hasRoot(
                                Univariate.of(polynomial, coordinates.size() - 1),
                                coordinates.get(coordinates.size() - 1))) {
            for (int bits = 2 * PRECISION; sign == 0; bits *= 2) {
                sign = evidentSign(polynomial, bits);
            }
        }
        return sign;
    }

    /** Returns the sign with the coordinates rounded to so many bits, or 0 if the error of rounding could change it. */
    private int evidentSign(Polynomial polynomial, int bits) {
        int[] used = IntStream.range(0, coordinates.size())
                .filter(variable -> polynomial.degree(variable) > 0)
                .toArray();
        int degree = Arrays.stream(used).map(polynomial::degree).sum();
        projection.meter().spend((polynomial.words() + bits) * (4 + (long) degree * bits / 64));
        List<BigInteger> scaled = Arrays.stream(used)
                .mapToObj(variable -> coordinates.get(variable).scaled(bits))
                .toList();
        BigInteger[] valueAndError = {BigInteger.ZERO, BigInteger.ZERO};
        polynomial.forEachTerm((term, number) -> {
            BigInteger value =
                    number.shiftLeft(bits * (degree - Arrays.stream(term).sum()));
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
}
