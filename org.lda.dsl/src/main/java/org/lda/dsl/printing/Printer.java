package org.lda.dsl.printing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.formula.Variables;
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
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.factoring.Factorization;
import org.lda.engine.quotient.VanishingPattern;

/** Makes formulas of engine values, with a ring's names and the highest term first. */
public final class Printer {
    final DifferenceRing ring;
    final CoefficientPrinter coefficients;
    final Meanings meanings;
    private final MonomialPrinter monomials;
    private final Comparator<Monomial> order;

    private Printer(
            DifferenceRing ring,
            Comparator<Monomial> order,
            CoefficientPrinter coefficients,
            MonomialPrinter monomials) {
        this.ring = ring;
        this.order = order;
        this.coefficients = coefficients;
        this.monomials = monomials;
        meanings = new Meanings(ring, monomials.isDifferential());
    }

    private Printer(DifferenceRing ring, Comparator<Monomial> order, boolean isDifferential) {
        this(ring, order, new CoefficientPrinter(new Variables(ring)), new MonomialPrinter(ring, isDifferential));
    }

    /** It factors only as far as the factors are known, which takes no computation. */
    public static Printer plain(DifferenceRing ring, Ranking ranking) {
        return ordered(ring, ranking);
    }

    public static Printer plain(LinearSystem system) {
        return plain(system.ring(), system.ranking());
    }

    public static Printer ordered(DifferenceRing ring, Comparator<Monomial> order) {
        return new Printer(ring, order, false);
    }

    /** It writes a shift as a derivative, as in a pde. */
    public static Printer differential(DifferenceRing ring) {
        return new Printer(ring, Ranking.standard(ring).directed(Direction.FORWARD), true);
    }

    public Printer factoring() {
        return new Printer(ring, order, coefficients.factoring(), monomials);
    }

    /** It factors as far as this one, but is for difference polynomials of another ring. */
    public Printer ofShifts(DifferenceRing other) {
        Printer plain = plain(other, Ranking.standard(other));
        return coefficients.seeksFactors() ? plain.factoring() : plain;
    }

    /** A printer of operators, which takes a name for the shift of each index. */
    public OperatorPrinter operators(List<String> names) {
        return new OperatorPrinter(this, names);
    }

    /** A printer of conditions on these products of parameters. */
    public ConditionPrinter conditions(List<Coefficient> variables) {
        return new ConditionPrinter(this, variables);
    }

    /** The ring's indices, functions and parameters. */
    public List<String> names() {
        return Stream.of(ring.indices(), functions(), ring.parameters())
                .flatMap(List::stream)
                .toList();
    }

    /** The name of each of the ring's functions, whatever its subgrid. */
    public List<String> functions() {
        return IntStream.range(0, ring.functions().size())
                .mapToObj(function -> GridFunction.of(ring, function).name())
                .toList();
    }

    public Comparator<Monomial> order() {
        return order;
    }

    public Formula monomial(Monomial monomial) {
        return new Formula(
                Unit.is(monomial, ring) ? Tree.ONE : monomials.monomial(monomial),
                point -> meanings.of(monomial, point));
    }

    public List<Formula> monomials(List<Monomial> all) {
        return all.stream().map(this::monomial).toList();
    }

    /** A pattern with a variable for each of its directions: "f(k+1, n+j)". */
    public Formula pattern(VanishingPattern pattern, List<String> variables) {
        return new Formula(monomials.pattern(pattern, variables), point -> meanings.of(pattern, variables, point));
    }

    public Formula linear(LinearPolynomial polynomial) {
        return new Formula(
                new Tree.Sum(polynomial.sorted(order).stream()
                        .map(monomial -> term(
                                polynomial.coefficient(monomial),
                                Unit.is(monomial, ring) ? List.of() : List.of(monomials.monomial(monomial))))
                        .toList()),
                point -> meanings.of(polynomial, point));
    }

    /** The terms are in lex order, and the factors of a term ascend. */
    public Formula polynomial(DifferencePolynomial polynomial) {
        return new Formula(new Tree.Sum(terms(polynomial)), point -> meanings.of(polynomial, point));
    }

    public List<Formula> polynomials(List<DifferencePolynomial> polynomials) {
        return polynomials.stream().map(this::polynomial).toList();
    }

    public Formula fraction(DifferenceFraction fraction) {
        return series(List.of(fraction));
    }

    /** Part by part, without combining them. */
    public Formula series(List<DifferenceFraction> parts) {
        return new Formula(
                new Tree.Sum(parts.stream()
                        .flatMap(part -> part.isPolynomial()
                                ? terms(part.numerator()).stream()
                                : Stream.of(quotient(part.withoutInnerFractions())))
                        .toList()),
                point -> Meanings.sum(parts, part -> meanings.of(part, point), point));
    }

    private Tree.Summand quotient(DifferenceFraction fraction) {
        DifferencePolynomial above = fraction.numerator();
        DifferencePolynomial below = fraction.denominator();
        Coefficient leading =
                above.coefficient(StandardBasis.descending(above, order).get(0));
        boolean isNegative = leading.numerator().signum() < 0;
        List<Tree> numerator = List.of(new Tree.Sum(terms(isNegative ? above.times(ring.number(-1)) : above)));
        if (below.terms().size() > 1) {
            return new Tree.Summand(
                    isNegative,
                    new Tree.Multiple(List.of(), List.of(), numerator, List.of(new Tree.Sum(terms(below)))));
        }
        // The coefficient of a lone divisor is kept apart from its functions, so that FORM can compute with it.
        DifferencePolynomial.Product divisor = below.terms().keySet().iterator().next();
        Coefficient inverse = below.coefficient(divisor).inverse();
        return coefficients.factors(isNegative ? inverse.negate() : inverse).times(numerator, factors(divisor));
    }

    private List<Tree.Summand> terms(DifferencePolynomial polynomial) {
        return StandardBasis.descending(polynomial, order).stream()
                .map(product -> term(polynomial.coefficient(product), factors(product)))
                .toList();
    }

    private List<Tree> factors(DifferencePolynomial.Product product) {
        return product.powers().keySet().stream()
                .sorted(order)
                .map(factor -> Tree.power(monomials.monomial(factor), product.exponent(factor)))
                .toList();
    }

    public Formula coefficient(Coefficient coefficient) {
        return sum(List.of(coefficient));
    }

    /** Term by term, without combining them. */
    public Formula sum(List<Coefficient> terms) {
        return new Formula(
                new Tree.Sum(terms.stream()
                        .filter(term -> !term.isZero())
                        .map(term -> term(term, List.of()))
                        .toList()),
                point -> Meanings.sum(terms, term -> meanings.of(term, point), point));
    }

    /** The sum of each name times its coefficient. */
    public Formula combination(List<String> names, List<Coefficient> multiples) {
        List<Integer> present = IntStream.range(0, names.size())
                .filter(i -> !multiples.get(i).isZero())
                .boxed()
                .toList();
        return new Formula(
                new Tree.Sum(present.stream()
                        .map(i -> term(multiples.get(i), List.of(new Tree.Name(names.get(i)))))
                        .toList()),
                point -> Meanings.sum(
                        present,
                        i -> point.field().times(meanings.of(multiples.get(i), point), point.symbol(names.get(i))),
                        point));
    }

    public Formula expanded(Polynomial polynomial) {
        return new Formula(coefficients.expanded(polynomial), point -> meanings.of(polynomial, point));
    }

    /** The distinct irreducible factors of the denominators: there is a pole where one is zero. */
    public List<Formula> denominatorFactors(List<Coefficient> fractions) {
        return fractions.stream()
                .flatMap(fraction -> coefficients.factorization(fraction.denominator()).factors().stream())
                .map(Factorization.Factor::base)
                .distinct()
                .map(this::expanded)
                .toList();
    }

    Tree.Summand term(Coefficient coefficient, List<Tree> operands) {
        return coefficients.factors(coefficient).times(operands);
    }
}
