package org.lda.engine.sequences;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.factoring.Factorization;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.Term;

/** Turns the engine's results back into expressions. Their polynomials are factored, as in the language's results. */
record ResultExpressions(DifferenceRing ring, CoefficientField field) {
    Expression of(NormalForm form) {
        return new Expression(Node.plus(form.terms().entrySet().stream()
                .map(term -> product(term.getValue(), term.getKey()))
                .toList()));
    }

    Expression of(Coefficient coefficient) {
        return of(NormalForm.of(field, coefficient));
    }

    private Node product(Coefficient coefficient, Term term) {
        List<Node> above = factors(coefficient.numerator());
        List<Node> below = factors(coefficient.denominator());
        term.powers()
                .forEach((generator, exponent) ->
                        (exponent > 0 ? above : below).add(power(node(generator), Math.abs(exponent))));
        return below.isEmpty()
                ? Node.times(above)
                : Node.times(List.of(Node.times(above), new Node.Reciprocal(Node.times(below))));
    }

    /** Returns the factors of a nonzero polynomial other than 1, in a list that may be changed. */
    private List<Node> factors(Polynomial polynomial) {
        Factorization factorization = Factorization.of(polynomial);
        List<Node> factors = number(factorization.content());
        for (Factorization.Factor factor : factorization.factors()) {
            factors.add(
                    factor.base().isTerm()
                            ? expanded(factor.base().pow(factor.exponent()))
                            : power(expanded(factor.base()), factor.exponent()));
        }
        return factors;
    }

    private static List<Node> number(BigInteger value) {
        return new ArrayList<>(value.equals(BigInteger.ONE) ? List.of() : List.of(new Node.Literal(value)));
    }

    private Node expanded(Polynomial polynomial) {
        List<Node> terms = new ArrayList<>();
        polynomial.forEachTerm((exponents, number) -> {
            List<Node> factors = number(number);
            IntStream plain =
                    IntStream.concat(IntStream.range(0, field.integers()), Arrays.stream(field.plainParameters()));
            plain.filter(variable -> exponents[variable] > 0)
                    .forEach(variable -> factors.add(power(symbol(variable), exponents[variable])));
            if (field.hasBase()) {
                AffineForm exponent = new AffineForm(
                        Shift.tabulate(field.integers(), integer -> exponents[field.powerOf(integer)]),
                        exponents[field.base()]);
                if (!exponent.equals(field.affine(0))) {
                    factors.add(basePower(exponent));
                }
            }
            terms.add(Node.times(factors));
        });
        return Node.plus(terms);
    }

    private Node basePower(AffineForm exponent) {
        Node base = symbol(field.base());
        return exponent.equals(field.affine(1)) ? base : new Node.Power(base, node(exponent));
    }

    private Node node(Generator generator) {
        if (generator instanceof Generator.Pochhammer rising) {
            return rising.start().isOne()
                    ? new Node.Special(Formula.Builtin.FACTORIAL, List.of(node(rising.length())))
                    : new Node.Special(
                            Formula.Builtin.POCHHAMMER, List.of(node(rising.start()), node(rising.length())));
        } else if (generator instanceof Generator.QPochhammer rising) {
            return new Node.Special(
                    Formula.Builtin.QPOCHHAMMER,
                    List.of(node(rising.start()), basePower(field.affine(rising.step())), node(rising.length())));
        } else if (generator instanceof Generator.Factorial factorial) {
            return new Node.Special(Formula.Builtin.FACTORIAL, List.of(node(factorial.argument())));
        } else if (generator instanceof Generator.Geometric geometric) {
            return new Node.Power(node(geometric.ratio()), symbol(geometric.exponent()));
        } else if (generator instanceof Generator.QuadraticPower quadratic) {
            return new Node.Power(symbol(field.base()), node(quadratic.exponent(field)));
        }
        throw new IllegalStateException("A term or a closed form holds a sum or a function: " + generator);
    }

    private Node node(AffineForm form) {
        return expanded(field.of(form).numerator());
    }

    private Node node(Coefficient coefficient) {
        return of(coefficient).node();
    }

    private Node symbol(int variable) {
        Node.Kind kind = variable < field.integers()
                ? Node.Kind.INDEX
                : field.hasBase() && variable == field.base() ? Node.Kind.BASE : Node.Kind.PARAMETER;
        return new Node.Symbol(kind, ring.variableName(variable));
    }

    private static Node power(Node base, int exponent) {
        return exponent == 1 ? base : new Node.Power(base, Node.number(exponent));
    }
}
