package org.lda.engine.feynman.sectors;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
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
import org.lda.engine.algebra.finite.RecoveredFraction;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.Kinematics;
import org.lda.engine.feynman.family.ScalarProduct;

/**
 * U + F in the Feynman parameters of the propagators. With the sum of x*D written as l.A.l + 2*l.B + C in the loop
 * momenta, U is det A and F is B.adj(A).B - C*U. It determines each integral without numerators; see
 * Lee and Pomeransky, "Critical points and number of master integrals".
 */
public final class GraphPolynomial {
    /** For each exponent, which is at most the number of loops plus one. */
    private static final int BITS = 3;

    /** A polynomial in the Feynman parameters, by its packed exponents. */
    private record Form(Map<Long, Coefficient> terms) {
        static final Form ZERO = new Form(Map.of());

        Form plusProduct(Coefficient factor, Form a, Form b) {
            Map<Long, Coefficient> sum = new HashMap<>(terms);
            a.terms.forEach((first, x) -> {
                Coefficient scaled = factor.times(x);
                b.terms.forEach((second, y) -> sum.merge(first + second, scaled.times(y), Coefficient::plus));
            });
            sum.values().removeIf(Coefficient::isZero);
            return new Form(sum);
        }
    }

    /** Each propagator is divided by its scale first, so that -k^2 and 2*k*v are seen to be like k^2 and k*v. */
    final List<Coefficient> scales;

    final long[] monomials;

    /** Equal exactly where the coefficients differ by a positive number. */
    final int[] coefficientNumbers;

    /** That number, for each term. */
    final List<RecoveredFraction> contents;

    private final Family family;
    private final List<Coefficient> coefficients;
    private final int[] lines;
    private final Map<Integer, Form> minors = new HashMap<>();

    /** Polynomials that are to be compared share the numbers of their coefficients. */
    GraphPolynomial(Family family, Map<Coefficient, Integer> numbers) {
        this.family = family;
        this.scales = scales(family);
        Map<Long, Coefficient> terms = new TreeMap<>(sum().terms);

        monomials = terms.keySet().stream().mapToLong(Long::longValue).toArray();
        coefficients = List.copyOf(terms.values());
        contents = coefficients.stream()
                .map(value -> new RecoveredFraction(content(value.numerator()), content(value.denominator())))
                .toList();
        coefficientNumbers = IntStream.range(0, monomials.length)
                .map(term -> numbers.computeIfAbsent(
                        coefficients
                                .get(term)
                                .times(family.ring().number(contents.get(term).denominator()))
                                .times(family.ring()
                                        .number(contents.get(term).numerator())
                                        .inverse()),
                        key -> numbers.size()))
                .toArray();
        lines = Arrays.stream(monomials)
                .mapToInt(monomial -> IntStream.range(0, family.propagators())
                        .map(line -> Integer.signum(exponent(monomial, line)) << line)
                        .sum())
                .toArray();
    }

    private static BigInteger content(Polynomial polynomial) {
        BigInteger[] content = {BigInteger.ZERO};
        polynomial.forEachTerm((term, number) -> content[0] = content[0].gcd(number));
        return content[0];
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

    /** That of a sector in the parameters of its lines, up to a factor, with a number for each of the family's parameters. */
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

    /** Of a sector's polynomial by the Feynman parameter of a line. */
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
            boolean isNumber =
                    lead.numerator().isConstant() && lead.denominator().isConstant();
            scales.add(
                    isNumber
                            ? lead.times(family.ring().number(square.isPresent() ? convention : sign))
                            : family.ring().number(1));
        }
        return convention < 0 ? scales.stream().map(Coefficient::negate).toList() : scales;
    }

    private Form sum() {
        Kinematics kinematics = family.kinematics();
        int loops = kinematics.loops().size();
        int all = (1 << loops) - 1;
        Coefficient one = family.ring().number(1);
        Form u = minor(all, all);
        Form sum = u.plusProduct(one.negate(), entry(ScalarProduct.ONE), u);
        for (int a = 0; a < loops; a++) {
            for (int b = 0; b < loops; b++) {
                Form product = Form.ZERO;
                for (int e = loops; e < kinematics.momenta(); e++) {
                    for (int f = loops; f < kinematics.momenta(); f++) {
                        product = product.plusProduct(
                                kinematics.product(e, f), entry(ScalarProduct.of(a, e)), entry(ScalarProduct.of(b, f)));
                    }
                }
                sum = sum.plusProduct(
                        (a + b) % 2 == 0 ? one : one.negate(), product, minor(all - (1 << a), all - (1 << b)));
            }
        }
        return sum;
    }

    /** Of A, in two sets of loop momenta. */
    private Form minor(int rows, int columns) {
        Form minor = rows == 0
                ? new Form(Map.of(0L, family.ring().number(1)))
                : minors.get(rows << Family.MOST_LOOPS | columns);
        if (minor == null) {
            minor = Form.ZERO;
            int row = Integer.numberOfTrailingZeros(rows);
            int sign = 1;
            for (int column : Sectors.lines(columns)) {
                minor = minor.plusProduct(
                        family.ring().number(sign),
                        entry(ScalarProduct.of(row, column)),
                        minor(rows - (1 << row), columns - (1 << column)));
                sign = -sign;
            }
            minors.put(rows << Family.MOST_LOOPS | columns, minor);
        }
        return minor;
    }

    /** Of A, B or C. */
    private Form entry(ScalarProduct product) {
        Coefficient share = family.ring().number(product.first() == product.second() ? 1 : 2);
        Map<Long, Coefficient> terms = new HashMap<>();
        for (int line = 0; line < family.propagators(); line++) {
            Coefficient factor = family.denominators().get(line).get(product);
            if (factor != null) {
                terms.put(
                        power(line, 1),
                        factor.times(share.times(scales.get(line)).inverse()));
            }
        }
        return new Form(terms);
    }
}
