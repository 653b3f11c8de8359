package org.lda.dsl.export;

import java.util.List;
import java.util.stream.Stream;
import org.lda.dsl.formula.Comparison;
import org.lda.dsl.formula.Precedence;
import org.lda.dsl.formula.Spelling;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.readback.Dialect;

/** Coefficients as arguments of FORM's PolyRatFun. It notes the room that they need. */
final class FormNotation extends ProgramNotation {
    private static final int MOST_UNSORTED_TERMS = 10_000;

    final FormSizes sizes = new FormSizes();

    FormNotation(Names names) {
        super(Dialect.FORM, names);
    }

    /** FORM adds coefficients only inside the PolyRatFun, so no part of one may join the other divisors. */
    @Override
    protected Tree multiple(Tree.Multiple term) {
        Tree product = new Tree.Product(joined(coefficient(term.above(), term.below()), term.factors()));
        return term.divisors().isEmpty() ? product : new Tree.Quotient(product, new Tree.Product(term.divisors()));
    }

    private List<Tree> coefficient(List<Tree> above, List<Tree> below) {
        if (above.isEmpty() && below.isEmpty()) {
            return above;
        }
        List<FormFactor> numerator = above.stream().map(FormFactor::of).toList();
        List<FormFactor> denominator = below.stream().map(FormFactor::of).toList();
        sizes.allowFor(numerator, denominator);
        if (FormFactor.termsBeforeSorting(numerator) + FormFactor.termsBeforeSorting(denominator)
                <= MOST_UNSORTED_TERMS) {
            return List.of(rat(new Tree.Product(above), new Tree.Product(below)));
        }
        // In one argument, n binomials would make 2^n terms. Separate functions are multiplied one by one.
        return Stream.concat(
                        numerator.stream().map(factor -> Tree.power(rat(factor.base(), Tree.ONE), factor.exponent())),
                        denominator.stream().map(factor -> Tree.power(rat(Tree.ONE, factor.base()), factor.exponent())))
                .toList();
    }

    private Tree rat(Tree numerator, Tree denominator) {
        return new Spelling(
                Precedence.ATOM,
                out -> out.text("rat(")
                        .list(List.of(numerator, denominator), ", ", Precedence.PRODUCT)
                        .text(")"));
    }

    /** The arguments of a PolyRatFun are polynomials in symbols. */
    @Override
    protected boolean hasPowersInCoefficients() {
        return false;
    }

    @Override
    Spelling compared(Tree left, Comparison comparison, Tree right) {
        return applied(logical(comparison.function), List.of(left, right));
    }

    /** FORM has no logic, so these are plain functions. */
    @Override
    String logical(String function) {
        return names.of(function, Names.Role.LOGIC);
    }
}
