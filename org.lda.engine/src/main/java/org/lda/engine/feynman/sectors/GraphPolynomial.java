package org.lda.engine.feynman.sectors;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.IntegerKernel;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Polytope;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.ScalarProduct;
import org.lda.engine.feynman.family.SymanzikPolynomials;

/**
 * The sum U + F of a family's {@link SymanzikPolynomials}, in the Feynman parameters of its propagators. It determines each
 * integral without numerators; see Lee and Pomeransky, "Critical points and number of master integrals".
 */
public final class GraphPolynomial {
    /**
     * A monomial is packed into a long with so many bits for each exponent, which is at most the number of loops plus
     * one.
     */
    private static final int BITS = 3;

    /** Each propagator is divided by its scale first, so that -k^2 and 2*k*v are seen to be like k^2 and k*v. */
    final List<Coefficient> scales;

    final long[] monomials;

    /** Two terms have the same number exactly if their coefficients differ by a positive rational factor. */
    final int[] coefficientNumbers;

    /** The positive rational content of each term's coefficient. */
    final List<Coefficient> contents;

    private final Family family;
    private final List<Coefficient> coefficients;
    private final int[] lines;

    /** Polynomials that are to be compared share the numbers of their coefficients. */
    GraphPolynomial(Family family, Map<Coefficient, Integer> numbers) {
        this.family = family;
        this.scales = scales(family);
        Map<Long, Coefficient> terms = new TreeMap<>();
        new SymanzikPolynomials(family, scales)
                .sum()
                .forEach((exponents, value) -> terms.put(
                        IntStream.range(0, exponents.size())
                                .mapToLong(line -> power(line, exponents.get(line)))
                                .sum(),
                        value));

        monomials = terms.keySet().stream().mapToLong(Long::longValue).toArray();
        coefficients = List.copyOf(terms.values());
        contents = coefficients.stream()
                .map(value -> family.ring()
                        .number(value.numerator().content())
                        .dividedBy(family.ring().number(value.denominator().content())))
                .toList();
        coefficientNumbers = IntStream.range(0, monomials.length)
                .map(term -> numbers.computeIfAbsent(
                        coefficients.get(term).dividedBy(contents.get(term)), key -> numbers.size()))
                .toArray();
        lines = Arrays.stream(monomials)
                .mapToInt(monomial -> IntStream.range(0, family.propagators())
                        .map(line -> Integer.signum(exponent(monomial, line)) << line)
                        .sum())
                .toArray();
    }

    static int exponent(long monomial, int line) {
        return (int) (monomial >> (BITS * line)) & ((1 << BITS) - 1);
    }

    static long power(int line, int exponent) {
        return (long) exponent << (BITS * line);
    }

    /** The positions of the terms that make up the polynomial of a sector. */
    int[] termsOf(int sector) {
        return IntStream.range(0, lines.length)
                .filter(term -> (lines[term] & ~sector) == 0)
                .toArray();
    }

    /**
     * The polynomial of a sector in the Feynman parameters of its lines, up to a factor. Each of the family's
     * parameters gets a number.
     */
    public Polynomial at(int sector, List<BigInteger> parameters) {
        int[] own = Sectors.lines(sector);
        List<Coefficient> values = parameters.stream()
                .map(value -> Coefficient.of(Polynomial.constant(own.length, value)))
                .toList();
        return Arrays.stream(termsOf(sector))
                .mapToObj(term -> Substitution.valueAt(coefficients.get(term), values)
                        .times(Coefficient.of(Polynomial.of(
                                own.length,
                                new int[][] {
                                    Arrays.stream(own)
                                            .map(line -> exponent(monomials[term], line))
                                            .toArray()
                                },
                                new BigInteger[] {BigInteger.ONE}))))
                .reduce(Coefficient::plus)
                .orElseThrow()
                .numerator();
    }

    /** The derivative of a sector's polynomial by the Feynman parameter of a line. */
    Map<Long, Coefficient> derivative(int sector, int line) {
        return Arrays.stream(termsOf(sector))
                .filter(term -> exponent(monomials[term], line) > 0)
                .boxed()
                .collect(Collectors.toMap(
                        term -> monomials[term] - power(line, 1),
                        term -> coefficients.get(term).times(family.ring().number(exponent(monomials[term], line)))));
    }

    /** Lee's criterion ("LiteRed 1.4"): some rescaling of the Feynman parameters rescales the polynomial. */
    boolean isScaleless(int sector) {
        int size = family.propagators();
        IntegerKernel weights = new IntegerKernel(size + 1);
        for (int term : termsOf(sector)) {
            int[] constraint = new int[size + 1];
            Arrays.setAll(constraint, line -> line == size ? -1 : exponent(monomials[term], line));
            weights.constrain(constraint);
        }
        return weights.basis().stream().anyMatch(vector -> vector[size] != 0);
    }

    /**
     * Whether d regulates all integrals of a sector. Their poles belong to the facets of the Newton polytope, and one
     * through the origin gives poles that do not depend on d. Only at the coordinate planes are these cancelled.
     */
    public boolean isRegulated(int sector, Meter meter) {
        int[] own = Sectors.lines(sector);
        Polytope newton = new Polytope(own.length);
        for (int term : termsOf(sector)) {
            meter.checkCancelled();
            newton.add(Arrays.stream(own)
                    .map(line -> exponent(monomials[term], line))
                    .toArray());
        }
        return newton.isFlat()
                ? isScaleless(sector)
                : newton.facets().stream()
                        .noneMatch(
                                facet -> facet[0] == 0 && Arrays.stream(facet).anyMatch(entry -> entry < 0));
    }

    /** The signs with which its lines hold their squares of loop momenta, if it also has a linear line; else none. */
    public static Set<Integer> signsBesideLinearLines(Family family) {
        List<Optional<Coefficient>> squares = family.denominators().subList(0, family.propagators()).stream()
                .map(GraphPolynomial::square)
                .toList();
        return squares.stream().allMatch(Optional::isPresent)
                ? Set.of()
                : squares.stream()
                        .flatMap(Optional::stream)
                        .map(factor -> factor.numerator().signum())
                        .collect(Collectors.toSet());
    }

    private static Optional<Coefficient> square(Map<ScalarProduct, Coefficient> propagator) {
        return propagator.entrySet().stream()
                .filter(term -> term.getKey().first() >= 0
                        && term.getKey().first() == term.getKey().second())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The first square sets the family's sign of i0. A linear propagator keeps its sign relative to that, on which the side of its pole depends. */
    private static List<Coefficient> scales(Family family) {
        List<Coefficient> scales = new ArrayList<>();
        int convention = 0;
        for (Map<ScalarProduct, Coefficient> propagator : family.denominators().subList(0, family.propagators())) {
            Optional<Coefficient> square = square(propagator);
            Coefficient lead =
                    square.orElse(Objects.requireNonNull(propagator.get(Collections.max(propagator.keySet()))));
            int sign = lead.numerator().signum();
            convention = convention == 0 && square.isPresent() ? sign : convention;
            scales.add(
                    lead.isNumber()
                            ? lead.times(family.ring().number(square.isPresent() ? convention : sign))
                            : family.ring().number(1));
        }
        return convention < 0 ? scales.stream().map(Coefficient::negate).toList() : scales;
    }
}
