package org.lda.engine.factoring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.Internal;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;

/** A linear combination as reconstruction finds it: a coefficient for each monomial, which is repeated for the terms of a series. */
@Internal
public record FactoredSum(List<Monomial> monomials, List<FactoredCoefficient> coefficients) {
    public FactoredSum {
        if (monomials.size() != coefficients.size()) {
            throw new IllegalArgumentException("A factored sum has a coefficient for each monomial.");
        }
    }

    public LinearPolynomial toPolynomial() {
        Map<Monomial, Coefficient> terms = new HashMap<>();
        for (int i = 0; i < monomials.size(); i++) {
            terms.merge(monomials.get(i), coefficients.get(i).toCoefficient(), Coefficient::plus);
        }
        return new LinearPolynomial(terms);
    }

    /**
     * The coefficient of a monomial: one function, or the terms of a series. The list is empty if the monomial does
     * not occur.
     */
    public List<FactoredCoefficient> coefficientsOf(Monomial monomial) {
        return monomials.contains(monomial)
                ? coefficients.subList(monomials.indexOf(monomial), monomials.lastIndexOf(monomial) + 1)
                : List.of();
    }

    public Map<Monomial, List<Coefficient>> terms() {
        return IntStream.range(0, monomials.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        monomials::get,
                        Collectors.mapping(i -> coefficients.get(i).toCoefficient(), Collectors.toList())));
    }
}
