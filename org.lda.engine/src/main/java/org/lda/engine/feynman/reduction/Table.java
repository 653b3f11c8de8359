package org.lda.engine.feynman.reduction;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.factoring.FactoredSum;

/** Normal forms, one for each expression. */
public sealed interface Table {
    /** Multiplies everything out. For a large table this takes long, and much memory. */
    List<LinearPolynomial> polynomials();

    /** The coefficient of each master in a normal form: one function, or the terms of a series in ascending order. */
    Map<Monomial, List<Coefficient>> terms(int position);

    int size();

    record Expanded(List<LinearPolynomial> polynomials) implements Table {
        @Override
        public Map<Monomial, List<Coefficient>> terms(int position) {
            return single(polynomials.get(position));
        }

        @Override
        public int size() {
            return polynomials.size();
        }
    }

    /** The coefficients are truncated Laurent series. */
    record Series(List<Map<Monomial, List<Coefficient>>> sums) implements Table {
        @Override
        public Map<Monomial, List<Coefficient>> terms(int position) {
            return sums.get(position);
        }

        @Override
        public int size() {
            return sums.size();
        }

        @Override
        public List<LinearPolynomial> polynomials() {
            return sums.stream()
                    .map(sum -> new LinearPolynomial(sum.entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey,
                                    term -> term.getValue().stream()
                                            .reduce(Coefficient::plus)
                                            .orElseThrow()))))
                    .toList();
        }
    }

    /** The coefficients keep the factors that reconstruction found. */
    record Factored(List<FactoredSum> sums) implements Table {
        @Override
        public List<LinearPolynomial> polynomials() {
            return sums.stream().map(FactoredSum::toPolynomial).toList();
        }

        @Override
        public Map<Monomial, List<Coefficient>> terms(int position) {
            return sums.get(position).terms();
        }

        @Override
        public int size() {
            return sums.size();
        }
    }

    /** The coefficients are those of all the monomials, in order. */
    static Table ofFactored(List<List<Monomial>> monomials, List<FactoredCoefficient> coefficients) {
        List<FactoredSum> sums = new ArrayList<>();
        int next = 0;
        for (List<Monomial> own : monomials) {
            sums.add(new FactoredSum(own, coefficients.subList(next, next + own.size())));
            next += own.size();
        }
        return new Factored(sums);
    }

    static Table ofExpanded(List<List<Monomial>> monomials, List<Coefficient> coefficients) {
        Iterator<Coefficient> next = coefficients.iterator();
        return new Expanded(monomials.stream()
                .map(own -> new LinearPolynomial(
                        own.stream().collect(Collectors.toMap(monomial -> monomial, monomial -> next.next()))))
                .toList());
    }

    private static Map<Monomial, List<Coefficient>> single(LinearPolynomial polynomial) {
        return polynomial.terms().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, term -> List.of(term.getValue())));
    }
}
