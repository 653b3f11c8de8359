package org.lda.dsl.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.factoring.Factorization;
import org.lda.engine.quotient.VanishingPattern;

/** Writes engine values with a ring's names, highest term first. */
public final class Printer {
    private final DifferenceRing ring;
    private final Comparator<Monomial> order;
    private final Notation notation;
    private final boolean factors;
    private final Factorizations factorizations;

    private Printer(
            DifferenceRing ring,
            Comparator<Monomial> order,
            Notation notation,
            boolean factors,
            Factorizations factorizations) {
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
        return new Printer(ring, order, Notation.TEXT, false, new Factorizations());
    }

    public static Printer plain(LinearSystem system) {
        return plain(system.ring(), system.ranking());
    }

    public Printer factoring() {
        return new Printer(ring, order, notation, true, factorizations);
    }

    public Printer inLatex() {
        return new Printer(ring, order, new LatexNotation(names()), factors, factorizations);
    }

    /** The ring's indices, functions and parameters. */
    public List<String> names() {
        return Stream.of(ring.indices(), ring.functions(), ring.parameters())
                .flatMap(List::stream)
                .toList();
    }

    public Comparator<Monomial> order() {
        return order;
    }

    /** Words or a name that head a formula. */
    public String label(String text) {
        return notation.label(text);
    }

    public String monomial(Monomial monomial) {
        return pattern(new VanishingPattern(monomial, List.of()), List.of());
    }

    public List<String> monomials(List<Monomial> monomials) {
        return monomials.stream().map(this::monomial).toList();
    }

    /** A pattern with a variable for each of its directions: "f(k+1, n+j)". */
    public String pattern(VanishingPattern pattern, List<String> variables) {
        List<String> arguments = new ArrayList<>();
        for (int position = 0;
                ring.indices().isEmpty() && position < pattern.base().shift().size();
                position++) {
            arguments.add(String.valueOf(pattern.base().shift().get(position)));
        }
        for (int index = 0; index < ring.indices().size(); index++) {
            StringBuilder argument =
                    new StringBuilder(notation.name(ring.indices().get(index)));
            appendStep(argument, pattern.base().shift().get(index), List.of());
            for (int i = 0; i < variables.size(); i++) {
                appendStep(argument, pattern.directions().get(i).get(index), List.of(notation.name(variables.get(i))));
            }
            arguments.add(argument.toString());
        }
        return notation.name(ring.functions().get(pattern.base().function())) + "(" + String.join(", ", arguments)
                + ")";
    }

    /** A pattern as it would follow {@code vanish}: "f(k+1, n+j) for all j". */
    public String quantified(VanishingPattern pattern, List<String> variables) {
        String names = String.join(", ", variables.stream().map(notation::name).toList());
        return pattern(pattern, variables) + (variables.isEmpty() ? "" : notation.words("for all") + names);
    }

    public String linear(LinearPolynomial polynomial) {
        SumBuilder sum = new SumBuilder();
        for (Monomial monomial : polynomial.sorted(order)) {
            addTerm(sum, polynomial.coefficient(monomial), List.of(monomial(monomial)));
        }
        return sum.toString();
    }

    /** An operator for each function, applied to it: "(X^2 - a*Y) @ f(x, y) + X @ g(x, y)". */
    public String withOperators(LinearPolynomial polynomial, List<String> operators) {
        List<String> parts = new ArrayList<>();
        List<Monomial> monomials = polynomial.sorted(order);
        for (int function :
                monomials.stream().map(Monomial::function).distinct().toList()) {
            List<Monomial> own = monomials.stream()
                    .filter(monomial -> monomial.function() == function)
                    .toList();
            SumBuilder operator = new SumBuilder();
            own.forEach(monomial ->
                    addTerm(operator, polynomial.coefficient(monomial), shiftPowers(monomial.shift(), operators)));
            boolean isBare = own.size() == 1 && !operator.toString().startsWith("-");
            parts.add((isBare ? operator.toString() : notation.group(operator.toString())) + " @ "
                    + monomial(new Monomial(function, ring.noShift())));
        }
        return String.join(" + ", parts);
    }

    /** One for each operator that has one, written as in the paper: "θ_x^3". */
    public List<String> differencePowers(Shift powers) {
        List<String> names = ring.indices().stream().map(index -> "θ_" + index).toList();
        return IntStream.range(0, powers.size())
                .mapToObj(operator ->
                        ring.direction().decode(Shift.none(powers.size()).with(operator, powers.get(operator))))
                .flatMap(steps -> shiftPowers(steps, names).stream())
                .toList();
    }

    public String coefficient(Coefficient coefficient) {
        SumBuilder sum = new SumBuilder();
        if (!coefficient.isZero()) {
            addTerm(sum, coefficient, List.of());
        }
        return sum.toString();
    }

    /** The distinct irreducible factors of the denominators: the polynomial has a pole where one is zero. */
    public List<String> denominatorFactors(LinearPolynomial polynomial) {
        return polynomial.sorted(order).stream()
                .flatMap(monomial ->
                        factorizations.of(polynomial.coefficient(monomial).denominator()).factors().stream())
                .map(Factorization.Factor::base)
                .distinct()
                .map(this::expanded)
                .toList();
    }

    private List<String> shiftPowers(Shift shift, List<String> operators) {
        return IntStream.range(0, shift.size())
                .filter(index -> shift.get(index) != 0)
                .mapToObj(index -> power(notation.name(operators.get(index)), shift.get(index)))
                .toList();
    }

    private void appendStep(StringBuilder argument, int steps, List<String> variable) {
        if (steps != 0) {
            argument.append(steps < 0 ? "-" : "+").append(product(BigInteger.valueOf(steps), variable));
        }
    }

    private void addTerm(SumBuilder sum, Coefficient coefficient, List<String> operand) {
        boolean isNegative = coefficient.numerator().signum() < 0;
        List<String> above = factorsOf(isNegative ? coefficient.numerator().negate() : coefficient.numerator());
        List<String> below = factorsOf(coefficient.denominator());
        List<String> term = new ArrayList<>(
                below.isEmpty() ? above : List.of(notation.fraction(product(BigInteger.ONE, above), below)));
        term.addAll(operand);
        sum.add(isNegative, product(BigInteger.ONE, term));
    }

    /** The factors of a polynomial with a positive leading coefficient, each safe inside a product; none for 1. */
    private List<String> factorsOf(Polynomial polynomial) {
        List<String> parts = new ArrayList<>();
        if (polynomial.size() == 1) {
            polynomial.forEachTerm((exponents, number) -> parts.addAll(withNumber(number, powers(exponents))));
            return parts;
        }
        Factorization factorization = factors ? factorizations.of(polynomial) : Factorization.known(polynomial);
        for (Factorization.Factor factor : factorization.factors()) {
            String base = expanded(factor.base());
            parts.add(power(factor.base().size() == 1 ? base : notation.group(base), factor.exponent()));
        }
        return withNumber(factorization.content(), parts);
    }

    public String expanded(Polynomial polynomial) {
        SumBuilder sum = new SumBuilder();
        polynomial.forEachTerm((exponents, number) -> sum.add(number.signum() < 0, product(number, powers(exponents))));
        return sum.toString();
    }

    private List<String> powers(int[] exponents) {
        return IntStream.range(0, exponents.length)
                .filter(variable -> exponents[variable] > 0)
                .mapToObj(variable -> power(notation.name(ring.variableName(variable)), exponents[variable]))
                .toList();
    }

    private String power(String base, int exponent) {
        return exponent == 1 ? base : notation.power(base, exponent);
    }

    /** The product of a number's magnitude and the factors. */
    private String product(BigInteger number, List<String> others) {
        List<String> all = withNumber(number.abs(), others);
        return all.isEmpty() ? "1" : notation.product(all);
    }

    private static List<String> withNumber(BigInteger number, List<String> others) {
        List<String> all = new ArrayList<>(others);
        if (!number.equals(BigInteger.ONE)) {
            all.add(0, number.toString());
        }
        return all;
    }
}
