package org.lda.engine.involutive;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.engine.Internal;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;

/** An equation without fractions, highest term first. It stands for all its nonzero multiples. */
@Internal
public final class Row {
    private final Monomial[] monomials;
    private final Polynomial[] coefficients;

    private Row(Monomial[] monomials, Polynomial[] coefficients) {
        this.monomials = monomials;
        this.coefficients = coefficients;
    }

    /** Clears the denominators of a nonzero polynomial, and divides out the content. */
    public static Row of(LinearPolynomial polynomial, Ranking ranking) {
        return labelled(polynomial, ranking).tail().primitive();
    }

    /**
     * Makes a row with a label in front, as {@link Rows#labelled} describes. The label's coefficient is the common
     * denominator, and its monomial is only a placeholder.
     */
    public static Row labelled(LinearPolynomial expression, Ranking ranking) {
        List<Monomial> sorted = expression.monomials(ranking);
        Polynomial common =
                RationalFunctions.commonDenominator(expression.terms().values());
        Row row = new Row(new Monomial[sorted.size() + 1], new Polynomial[sorted.size() + 1]);
        row.monomials[0] = sorted.get(0);
        row.coefficients[0] = common;
        for (int i = 0; i < sorted.size(); i++) {
            Coefficient coefficient = expression.coefficient(sorted.get(i));
            row.monomials[i + 1] = sorted.get(i);
            row.coefficients[i + 1] = coefficient.numerator().times(common.divideExactly(coefficient.denominator()));
        }
        return row;
    }

    int size() {
        return monomials.length;
    }

    public List<Monomial> monomials() {
        return Collections.unmodifiableList(Arrays.asList(monomials));
    }

    public List<Polynomial> coefficients() {
        return Arrays.stream(coefficients).map(Polynomial::expanded).toList();
    }

    /** Tells whether a coefficient holds an index that the steps move. */
    boolean dependsOn(Shift steps) {
        return IntStream.range(0, steps.size())
                .anyMatch(index ->
                        steps.get(index) != 0 && Arrays.stream(coefficients).anyMatch(each -> each.degree(index) > 0));
    }

    /** Estimates how many products of machine words {@link #eliminate} takes. */
    long costOfEliminating(int position, Row reducer) {
        return words() * reducer.coefficients[0].words() + reducer.words() * coefficients[position].words();
    }

    private long words() {
        long words = 0;
        for (Polynomial coefficient : coefficients) {
            words += coefficient.words();
        }
        return words;
    }

    Row shifted(Shift exponents, Shift steps) {
        Row result = new Row(new Monomial[size()], new Polynomial[size()]);
        for (int i = 0; i < size(); i++) {
            result.monomials[i] = monomials[i].shifted(exponents);
            result.coefficients[i] = coefficients[i].shifted(steps);
        }
        return result;
    }

    /** Cancels the term at a position against the leading term of the reducer, scaling as little as possible. */
    Row eliminate(int position, Row reducer, Ranking ranking) {
        Polynomial common = coefficients[position].gcd(reducer.coefficients[0]);
        Polynomial scale = reducer.coefficients[0].divideExactly(common);
        Polynomial multiple = coefficients[position].divideExactly(common).negate();
        Monomial[] newMonomials = Arrays.copyOf(monomials, size() + reducer.size());
        Polynomial[] newCoefficients = new Polynomial[newMonomials.length];
        int size = 0;
        for (; size < position; size++) {
            newCoefficients[size] = coefficients[size].times(scale);
        }
        int own = position + 1;
        int other = 1;
        while (own < size() || other < reducer.size()) {
            int order = own == size()
                    ? -1
                    : other == reducer.size() ? 1 : ranking.compare(monomials[own], reducer.monomials[other]);
            newMonomials[size] = order >= 0 ? monomials[own] : reducer.monomials[other];
            if (order > 0) {
                newCoefficients[size] = coefficients[own++].times(scale);
            } else if (order < 0) {
                newCoefficients[size] = reducer.coefficients[other++].times(multiple);
            } else {
                newCoefficients[size] =
                        coefficients[own++].times(scale).plus(reducer.coefficients[other++].times(multiple));
            }
            if (!newCoefficients[size].isZero()) {
                size++;
            }
        }
        return new Row(Arrays.copyOf(newMonomials, size), Arrays.copyOf(newCoefficients, size));
    }

    /** Divides out what the coefficients have in common, and makes the leading one positive. */
    Row primitive() {
        if (size() == 0) {
            return this;
        }
        Polynomial gcd = Polynomial.gcd(Arrays.asList(coefficients));
        Polynomial content = coefficients[0].signum() < 0 ? gcd.negate() : gcd;
        if (content.isOne()) {
            return this;
        }
        Polynomial[] divided = new Polynomial[size()];
        Arrays.setAll(divided, i -> coefficients[i].divideExactly(content));
        return new Row(monomials, divided);
    }

    LinearPolynomial tailOverHead() {
        Map<Monomial, Coefficient> terms = new HashMap<>();
        for (int i = 1; i < size(); i++) {
            terms.put(monomials[i], Coefficient.of(coefficients[i], coefficients[0]));
        }
        return new LinearPolynomial(terms);
    }

    private Row tail() {
        return new Row(Arrays.copyOfRange(monomials, 1, size()), Arrays.copyOfRange(coefficients, 1, size()));
    }
}
