package org.lda.engine.algebra;

import cc.redberry.rings.Integers;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.LimitExceededException;

/**
 * The general gcds and factorisations, which the Rings library computes. Rings draws random points, throws on some of
 * them, and takes a few products for irreducible. So a failed attempt is repeated, each factorisation is checked, and
 * results have one form whatever Rings has drawn.
 */
final class RingsBridge {
    /** Rings' classes initialise each other, so two threads must not start them; this class's lock sees to that. */
    private static final Integers INTEGERS = Rings.Z;

    /** A failure is rare even for a polynomial that has failed before, so that so many in a row do not happen. */
    private static final int ATTEMPTS = 40;

    /** Moving a variable makes a polynomial denser, so the first attempts only let Rings draw other points. */
    private static final int ATTEMPTS_IN_PLACE = 3;

    /** By Hilbert's theorem, almost every image of an irreducible polynomial is irreducible. */
    private static final int IMAGES = 4;

    private RingsBridge() {}

    /** The gcd has a positive leading coefficient. */
    static Polynomial gcd(Polynomial a, Polynomial b) {
        return firstSuccess(
                a,
                (moved, attempt) -> Optional.of(positive(
                        fromRings(MultivariateGCD.PolynomialGCD(toRings(a.shifted(moved)), toRings(b.shifted(moved))))
                                .shifted(moved.negate()))));
    }

    /** The distinct ones that are not constant, ascending, each primitive and with a positive leading coefficient. */
    static List<Polynomial> irreducibleFactors(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return List.of();
        }
        return firstSuccess(
                polynomial,
                (moved, attempt) -> Optional.of(proposedFactors(polynomial, moved))
                        .filter(factors -> exhaust(factors, polynomial)
                                && factors.stream().allMatch(factor -> isIrreducible(factor, attempt))));
    }

    private static <T> T firstSuccess(Polynomial polynomial, BiFunction<Shift, Integer, Optional<T>> work) {
        Shift moved = Shift.none(polynomial.variableCount());
        for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
            if (attempt > ATTEMPTS_IN_PLACE) {
                int[] occurring = occurring(polynomial).toArray();
                moved = occurring.length == 0 ? moved : moved.with(occurring[attempt % occurring.length], attempt);
            }
            Optional<T> result = unlessThrown(work, moved, attempt);
            if (result.isPresent()) {
                return result.get();
            }
        }
        throw new LimitExceededException(
                "A gcd or a factorisation was not found within the limit of " + ATTEMPTS + " attempts.");
    }

    /** Where assertions are enabled, Rings' own fail on the same points. */
    private static <T> Optional<T> unlessThrown(
            BiFunction<Shift, Integer, Optional<T>> work, Shift moved, int attempt) {
        try {
            return work.apply(moved, attempt);
        } catch (RuntimeException | AssertionError unlucky) {
            return Optional.empty();
        }
    }

    private static List<Polynomial> proposedFactors(Polynomial polynomial, Shift moved) {
        return MultivariateFactorization.Factor(toRings(polynomial.shifted(moved))).factors.stream()
                .map(factor ->
                        fromRings(factor.setOrdering(MonomialOrder.LEX).clone().primitivePart()))
                // Rings gives a power of variables as one factor.
                .flatMap(factor -> factor.isTerm()
                        ? occurring(factor).mapToObj(variable -> Polynomial.variable(factor.variableCount(), variable))
                        : Stream.of(factor))
                .map(factor -> positive(factor.shifted(moved.negate())))
                .distinct()
                .sorted((a, b) -> a.plus(b.negate()).signum())
                .toList();
    }

    /** Whether the polynomial is a number times positive powers of the factors. */
    private static boolean exhaust(List<Polynomial> factors, Polynomial polynomial) {
        Polynomial rest = polynomial.expanded();
        for (Polynomial factor : factors) {
            Polynomial quotient = rest.divideOrNull(factor);
            if (quotient == null) {
                return false;
            }
            for (; quotient != null; quotient = rest.divideOrNull(factor)) {
                rest = quotient;
            }
        }
        return rest.isConstant();
    }

    /**
     * Of a factor from Rings, which has taken out what is free of any one variable. It is irreducible if an image with
     * numbers for all other variables keeps its degree and is irreducible.
     */
    private static boolean isIrreducible(Polynomial factor, int seed) {
        int kept = occurring(factor)
                .boxed()
                .min(Comparator.comparingInt(factor::degree))
                .orElseThrow();
        if (factor.degree(kept) == 1 || occurring(factor).count() == 1) {
            return true;
        }
        Random random = new Random(seed);
        return IntStream.range(0, IMAGES)
                .mapToObj(each -> image(
                        factor,
                        kept,
                        random.ints(factor.variableCount(), 2, 100 * seed).toArray()))
                .filter(image -> image.degree() == factor.degree(kept))
                .anyMatch(image -> UnivariateFactorization.Factor(image).factors.stream()
                        .anyMatch(part -> part.degree() == image.degree()));
    }

    private static UnivariatePolynomial<BigInteger> image(Polynomial polynomial, int kept, int[] point) {
        BigInteger[] sums = new BigInteger[polynomial.degree(kept) + 1];
        Arrays.fill(sums, BigInteger.ZERO);
        polynomial.forEachTerm((exponents, number) -> sums[exponents[kept]] = IntStream.range(0, point.length)
                .filter(variable -> variable != kept)
                .mapToObj(variable -> BigInteger.valueOf(point[variable]).pow(exponents[variable]))
                .reduce(new BigInteger(number), BigInteger::multiply)
                .add(sums[exponents[kept]]));
        return UnivariatePolynomial.create(INTEGERS, sums);
    }

    private static IntStream occurring(Polynomial polynomial) {
        return IntStream.range(0, polynomial.variableCount()).filter(variable -> polynomial.degree(variable) > 0);
    }

    private static Polynomial positive(Polynomial polynomial) {
        return polynomial.signum() < 0 ? polynomial.negate() : polynomial;
    }

    static MultivariatePolynomial<BigInteger> toRings(Polynomial polynomial) {
        MultivariatePolynomial<BigInteger> sum =
                MultivariatePolynomial.zero(polynomial.variableCount(), INTEGERS, MonomialOrder.LEX);
        polynomial.forEachTerm((exponents, number) -> sum.add(new Monomial<>(exponents, new BigInteger(number))));
        return sum;
    }

    private static Polynomial fromRings(MultivariatePolynomial<BigInteger> polynomial) {
        int[][] exponents = new int[polynomial.size()][];
        java.math.BigInteger[] coefficients = new java.math.BigInteger[exponents.length];
        int position = 0;
        for (Monomial<BigInteger> term : polynomial) {
            exponents[position] = term.exponents;
            coefficients[position++] = new java.math.BigInteger(term.coefficient.toByteArray());
        }
        return Polynomial.of(polynomial.nVariables, exponents, coefficients);
    }
}
