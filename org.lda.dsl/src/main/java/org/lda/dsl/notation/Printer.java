package org.lda.dsl.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.affine.Unit;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.factoring.Factorization;
import org.lda.engine.nonlinear.StandardBasis;
import org.lda.engine.quotient.VanishingPattern;

/** Writes engine values with a ring's names, highest term first. */
public final class Printer {
    final DifferenceRing ring;
    private final Comparator<Monomial> order;
    private final Notation notation;
    private final boolean factors;

    /** Whether a shift counts derivatives. */
    private final boolean isDifferential;

    private final Factorizations factorizations;

    private Printer(
            DifferenceRing ring,
            Comparator<Monomial> order,
            Notation notation,
            boolean factors,
            boolean isDifferential,
            Factorizations factorizations) {
        this.isDifferential = isDifferential;
        this.ring = ring;
        this.order = order;
        this.notation = notation;
        this.factors = factors;
        this.factorizations = factorizations;
    }

    /** Writes text, and factors only as far as the factors are known, which takes no computation. */
    public static Printer plain(DifferenceRing ring, Ranking ranking) {
        return ordered(ring, ranking);
    }

    public static Printer ordered(DifferenceRing ring, Comparator<Monomial> order) {
        return new Printer(ring, order, Notation.TEXT, false, false, new Factorizations());
    }

    /** Writes as in a pde. */
    public static Printer differential(DifferenceRing ring) {
        return new Printer(
                ring,
                Ranking.standard(ring).directed(Direction.FORWARD),
                Notation.TEXT,
                false,
                true,
                new Factorizations());
    }

    public static Printer plain(LinearSystem system) {
        return plain(system.ring(), system.ranking());
    }

    public Printer factoring() {
        return new Printer(ring, order, notation, true, isDifferential, factorizations);
    }

    /** In the same notation, for difference polynomials of another ring. */
    public Printer ofShifts(DifferenceRing other) {
        return new Printer(other, Ranking.standard(other), notation, factors, false, new Factorizations());
    }

    public Printer inLatex() {
        return in(new LatexNotation(names(), false));
    }

    /** In LaTeX for a page. */
    public Printer forPrint() {
        return in(new LatexNotation(names(), true));
    }

    public Printer in(Notation other) {
        return new Printer(ring, order, other, factors, isDifferential, factorizations);
    }

    /** With a name for the shift of each index. */
    public OperatorPrinter operators(List<String> names) {
        return new OperatorPrinter(this, ring, notation, names);
    }

    /** For sets of values of these products of parameters. */
    public ConditionPrinter conditions(List<Coefficient> variables) {
        return new ConditionPrinter(this, ring, notation, variables);
    }

    /** For the sums of a table that share these factors. */
    public TablePrinter table(List<Polynomial> shared) {
        return new TablePrinter(
                this, notation, ring, shared.stream().map(factorizations::of).toList());
    }

    /** The ring's indices, functions and parameters. */
    public List<String> names() {
        return Stream.of(ring.indices(), functions(), ring.parameters())
                .flatMap(List::stream)
                .toList();
    }

    public Notation notation() {
        return notation;
    }

    public Comparator<Monomial> order() {
        return order;
    }

    /** Words between formulas. */
    public String words(String text) {
        return notation.words(text);
    }

    /** Words or a name that head a formula. */
    public String label(String text) {
        return notation.label(text);
    }

    public String monomial(Monomial monomial) {
        if (isDifferential) {
            GridFunction function = GridFunction.of(ring, monomial.function());
            List<Integer> indices = IntStream.range(0, ring.indices().size())
                    .filter(function::dependsOn)
                    .boxed()
                    .toList();
            return notation.derivative(
                    function.name(),
                    indices.stream().map(ring.indices()::get).toList(),
                    indices.stream().map(monomial.shift()::get).toList());
        }
        return pattern(new VanishingPattern(monomial, List.of()), List.of());
    }

    public List<String> monomials(List<Monomial> monomials) {
        return monomials.stream().map(this::monomial).toList();
    }

    /** A pattern with a variable for each of its directions: "f(k+1, n+j)". */
    public String pattern(VanishingPattern pattern, List<String> variables) {
        Shift base = pattern.base().shift();
        if (!GridFunction.isPlain(ring, pattern.base().function())) {
            return onSubgrid(pattern, variables);
        }
        return notation.call(
                ring.functions().get(pattern.base().function()),
                IntStream.range(0, base.size())
                        .mapToObj(index -> ring.indices().isEmpty()
                                ? String.valueOf(base.get(index))
                                : notation.name(ring.indices().get(index)) + offset(pattern, variables, index))
                        .toList());
    }

    private String onSubgrid(VanishingPattern pattern, List<String> variables) {
        GridFunction function = GridFunction.of(ring, pattern.base().function());
        VanishingPattern moves = new VanishingPattern(new Monomial(0, ring.noShift()), pattern.directions());
        return notation.call(
                function.name(),
                IntStream.range(0, ring.indices().size())
                        .filter(function::dependsOn)
                        .mapToObj(index -> notation.name(ring.indices().get(index))
                                + signed(function.position(pattern.base().shift(), index))
                                + offset(moves, variables, index))
                        .toList());
    }

    private String signed(BigFraction position) {
        String size = position.getNumerator().abs().toString();
        return size.equals("0")
                ? ""
                : (position.getNumerator().signum() < 0 ? "-" : "+")
                        + (position.getDenominator().equals(BigInteger.ONE)
                                ? size
                                : notation.fraction(
                                        size, List.of(position.getDenominator().toString())));
    }

    /** The name of each of the ring's functions, whatever its subgrid. */
    public List<String> functions() {
        return IntStream.range(0, ring.functions().size())
                .mapToObj(function -> GridFunction.of(ring, function).name())
                .toList();
    }

    /** A pattern as it would follow {@code vanish}: "f(k+1, n+j) for all j". */
    public String quantified(VanishingPattern pattern, List<String> variables) {
        return pattern(pattern, variables) + forAll(variables);
    }

    public String forAll(List<String> variables) {
        return variables.isEmpty()
                ? ""
                : notation.words("for all")
                        + String.join(
                                ", ", variables.stream().map(notation::name).toList());
    }

    public String linear(LinearPolynomial polynomial) {
        SumBuilder sum = new SumBuilder(notation);
        for (Monomial monomial : polynomial.sorted(order)) {
            addTerm(
                    sum,
                    polynomial.coefficient(monomial),
                    Unit.is(monomial, ring) ? List.of() : List.of(monomial(monomial)));
        }
        return sum.toString();
    }

    /** In lex order, with the factors of a term ascending. */
    public String polynomial(DifferencePolynomial polynomial) {
        SumBuilder sum = new SumBuilder(notation);
        addTerms(sum, polynomial);
        return sum.toString();
    }

    public String fraction(DifferenceFraction fraction) {
        return series(List.of(fraction));
    }

    /** Part by part, without combining them. */
    public String series(List<DifferenceFraction> parts) {
        SumBuilder sum = new SumBuilder(notation);
        for (DifferenceFraction part : parts) {
            if (part.isPolynomial()) {
                addTerms(sum, part.numerator());
            } else {
                addQuotient(sum, part.withoutInnerFractions());
            }
        }
        return sum.toString();
    }

    private void addQuotient(SumBuilder sum, DifferenceFraction fraction) {
        DifferencePolynomial above = fraction.numerator();
        boolean isNegative =
                above.coefficient(StandardBasis.descending(above, order).get(0))
                                .numerator()
                                .signum()
                        < 0;
        DifferencePolynomial below = fraction.denominator();
        sum.add(
                isNegative,
                notation.quotient(
                        polynomial(isNegative ? above.times(ring.number(-1)) : above),
                        above.terms().size() == 1 && (above.degree() > 0 || above.words() == 1),
                        polynomial(below),
                        below.terms().size() == 1
                                && below.monomials().size() == 1
                                && below.terms().values().stream().allMatch(Coefficient::isOne)));
    }

    private void addTerms(SumBuilder sum, DifferencePolynomial polynomial) {
        for (DifferencePolynomial.Product product : StandardBasis.descending(polynomial, order)) {
            addTerm(
                    sum,
                    polynomial.coefficient(product),
                    product.powers().keySet().stream()
                            .sorted(order)
                            .map(factor -> power(monomial(factor), product.exponent(factor)))
                            .toList());
        }
    }

    public List<String> polynomials(List<DifferencePolynomial> polynomials) {
        return polynomials.stream().map(this::polynomial).toList();
    }

    public String coefficient(Coefficient coefficient) {
        return sum(List.of(coefficient));
    }

    /** Term by term, without combining them. */
    public String sum(List<Coefficient> terms) {
        SumBuilder sum = new SumBuilder(notation);
        terms.stream().filter(term -> !term.isZero()).forEach(term -> addTerm(sum, term, List.of()));
        return sum.toString();
    }

    /** The distinct irreducible factors of the denominators: there is a pole where one is zero. */
    public List<String> denominatorFactors(List<Coefficient> coefficients) {
        return coefficients.stream()
                .flatMap(coefficient -> factorizations.of(coefficient.denominator()).factors().stream())
                .map(Factorization.Factor::base)
                .distinct()
                .map(this::expanded)
                .toList();
    }

    /** What a pattern adds to an index, with its sign: "+1+2*j". */
    String offset(VanishingPattern pattern, List<String> variables, int index) {
        StringBuilder offset = new StringBuilder();
        appendStep(offset, pattern.base().shift().get(index), List.of());
        for (int i = 0; i < variables.size(); i++) {
            appendStep(offset, pattern.directions().get(i).get(index), List.of(notation.name(variables.get(i))));
        }
        return offset.toString();
    }

    private void appendStep(StringBuilder argument, int steps, List<String> variable) {
        if (steps != 0) {
            argument.append(steps < 0 ? "-" : "+").append(product(BigInteger.valueOf(steps), variable));
        }
    }

    void addTerm(SumBuilder sum, Coefficient coefficient, List<String> operand) {
        boolean isNegative = coefficient.numerator().signum() < 0;
        List<String> above = factorsOf(isNegative ? coefficient.numerator().negate() : coefficient.numerator());
        List<String> below = factorsOf(coefficient.denominator());
        List<String> term = new ArrayList<>(notation.coefficient(above, below));
        if (operand.isEmpty()
                && term.equals(above)
                && above.size() == 1
                && above.get(0).endsWith(")")) {
            // A lone polynomial needs no brackets.
            addTerms(sum, coefficient.numerator());
            return;
        }
        term.addAll(operand);
        sum.add(isNegative, product(BigInteger.ONE, term));
    }

    /** The factors of a polynomial with a positive leading coefficient, each safe inside a product; none for 1. */
    List<String> factorsOf(Polynomial polynomial) {
        List<String> parts = new ArrayList<>();
        if (polynomial.isTerm()) {
            polynomial.forEachTerm((exponents, number) -> parts.addAll(withNumber(number, powers(exponents))));
            return parts;
        }
        Factorization factorization = factors ? factorizations.of(polynomial) : Factorization.known(polynomial);
        int[] monomial = new int[polynomial.variableCount()];
        for (Factorization.Factor factor : factorization.factors()) {
            if (factor.base().size() == 1) {
                factor.base()
                        .forEachTerm((exponents, one) -> Arrays.setAll(
                                monomial, variable -> monomial[variable] + exponents[variable] * factor.exponent()));
            } else {
                parts.add(power(notation.group(expanded(factor.base())), factor.exponent()));
            }
        }
        parts.addAll(0, powers(monomial));
        return withNumber(factorization.content(), parts);
    }

    public String expanded(Polynomial polynomial) {
        SumBuilder sum = new SumBuilder(notation);
        addTerms(sum, polynomial);
        return sum.toString();
    }

    private void addTerms(SumBuilder sum, Polynomial polynomial) {
        polynomial.forEachTerm((exponents, number) -> sum.add(number.signum() < 0, product(number, powers(exponents))));
    }

    private List<String> powers(int[] exponents) {
        return PowerProducts.of(exponents, ring, notation, this);
    }

    String power(String base, int exponent) {
        return exponent == 1 ? base : notation.power(base, exponent);
    }

    /** The product of a number's magnitude and the factors. */
    String product(BigInteger number, List<String> others) {
        List<String> all = withNumber(number.abs(), others);
        return all.isEmpty() ? "1" : notation.product(all);
    }

    static List<String> withNumber(BigInteger number, List<String> others) {
        List<String> all = new ArrayList<>(others);
        if (!number.equals(BigInteger.ONE)) {
            all.add(0, number.toString());
        }
        return all;
    }
}
