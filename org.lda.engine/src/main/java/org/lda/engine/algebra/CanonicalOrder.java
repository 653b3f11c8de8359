package org.lda.engine.algebra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.engine.Internal;

/** An order that depends on the values alone, for work that is counted. Unlike a ranking, it needs no ring. */
@Internal
public final class CanonicalOrder {
    public static final Comparator<Monomial> MONOMIALS =
            Comparator.comparing(monomial -> key(monomial).toArray(), Arrays::compare);

    private CanonicalOrder() {}

    /** The products that occur in a polynomial, in ascending order. */
    public static List<DifferencePolynomial.Product> products(DifferencePolynomial polynomial) {
        return polynomial.terms().keySet().stream()
                .map(product -> Map.entry(product, key(product)))
                .sorted(Map.Entry.comparingByValue(Arrays::compare))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static int[] key(DifferencePolynomial.Product product) {
        return product.powers().keySet().stream()
                .sorted(MONOMIALS.reversed())
                .flatMapToInt(factor -> IntStream.concat(key(factor), IntStream.of(product.exponent(factor))))
                .toArray();
    }

    private static IntStream key(Monomial monomial) {
        return IntStream.rangeClosed(0, monomial.shift().size())
                .map(place ->
                        place == 0 ? monomial.function() : monomial.shift().get(place - 1));
    }
}
