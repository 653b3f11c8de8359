package org.lda.dsl.export;

import java.util.List;
import java.util.stream.Stream;
import org.lda.dsl.notation.Comparison;

/** Coefficients as arguments of FORM's PolyRatFun. It notes the room that they need. */
final class FormNotation extends ProgramNotation {
    private static final int MOST_UNSORTED_TERMS = 10_000;

    final FormSizes sizes = new FormSizes();

    FormNotation(Names names) {
        super(names);
    }

    @Override
    public List<String> coefficient(List<String> above, List<String> below) {
        if (above.isEmpty() && below.isEmpty()) {
            return above;
        }
        List<FormFactor> numerator = above.stream().map(FormFactor::of).toList();
        List<FormFactor> denominator = below.stream().map(FormFactor::of).toList();
        sizes.allowFor(numerator, denominator);
        if (FormFactor.termsBeforeSorting(numerator) + FormFactor.termsBeforeSorting(denominator)
                <= MOST_UNSORTED_TERMS) {
            return List.of(rat(productOrOne(above), productOrOne(below)));
        }
        // In one argument, n binomials would make 2^n terms. Separate functions are multiplied one by one.
        return Stream.concat(
                        numerator.stream().map(factor -> raised(rat(factor.base(), "1"), factor)),
                        denominator.stream().map(factor -> raised(rat("1", factor.base()), factor)))
                .toList();
    }

    /** The arguments of a PolyRatFun are polynomials in symbols. */
    @Override
    public boolean hasPowersInCoefficients() {
        return false;
    }

    @Override
    public String compared(String left, Comparison comparison, String right) {
        return applied(logical(comparison.function), List.of(left, right));
    }

    /** FORM has no logic, so these are plain functions. */
    @Override
    String logical(String function) {
        return names.of(function, Names.Role.FUNCTION);
    }

    private String productOrOne(List<String> factors) {
        return factors.isEmpty() ? "1" : product(factors);
    }

    private String rat(String numerator, String denominator) {
        return applied("rat", List.of(numerator, denominator));
    }

    private String raised(String function, FormFactor factor) {
        return factor.exponent() == 1 ? function : power(function, factor.exponent());
    }
}
