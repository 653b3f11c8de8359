package org.lda.dsl.expressions;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;

/**
 * The value of a text that may divide by functions.
 *
 * @param divisors everything that the text divides by, even where it cancels, because the value holds only where these
 *     are nonzero
 */
public record Divided(DifferenceFraction value, List<DifferencePolynomial> divisors) {
    public static List<DifferenceFraction> values(Collection<Divided> all) {
        return all.stream().map(Divided::value).toList();
    }

    public static List<DifferencePolynomial> divisors(Collection<Divided> all) {
        return all.stream().flatMap(each -> each.divisors.stream()).distinct().toList();
    }

    /** Applies a change of the functions' positions to the value and to its divisors. */
    public Divided renamed(UnaryOperator<DifferencePolynomial> change) {
        return new Divided(value.map(change), divisors.stream().map(change).toList());
    }
}
