package org.lda.dsl.expressions;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.GcdMeter;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;

/**
 * Estimates the work of evaluating one expression, in operations on short terms, before each step is taken. A step
 * cannot be interrupted, and validation runs at every pause in typing, so too much must be refused at once. Products
 * stay factored and cost next to nothing, so a printed result takes only the time to read it; what counts is a product
 * inside a sum, which has to be multiplied out.
 */
public final class WorkEstimate implements GcdMeter {
    private static final long IN_ONE_STEP = 2_000_000;
    private static final long IN_ALL = 50_000_000;

    /** Handling a term with a function or an operator costs as much as handling this many terms of a coefficient. */
    private static final int BOOKKEEPING = 20;

    private double spent;

    /**
     * Charges for the product of two sums of functions or operators, given their numbers of terms. If either has a
     * single term the work is linear, and is not counted.
     */
    public void multiply(long terms, long otherTerms) {
        if (Math.min(terms, otherTerms) > 1) {
            checkStep((double) terms * otherTerms);
            spend((double) BOOKKEEPING * terms * otherTerms);
        }
    }

    /**
     * Charges for shifting coefficients. A shifted power has a term for each lower power, and its numbers grow with the
     * shift.
     */
    public void shift(Collection<Coefficient> coefficients, Shift shift) {
        if (shift.isNone()) {
            return;
        }
        for (Coefficient coefficient : coefficients) {
            for (Polynomial polynomial : factors(coefficient)) {
                double bits = 0;
                for (int index = 0; index < shift.size(); index++) {
                    bits += (double) polynomial.degree(index)
                            * (Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(shift.get(index))));
                }
                spend(
                        bits == 0
                                ? 0
                                : denseSize(polynomial, index -> index < shift.size() && shift.get(index) != 0)
                                        * (1 + bits / Long.SIZE));
            }
        }
    }

    public void differentiate(Collection<Coefficient> coefficients) {
        for (Coefficient coefficient : coefficients) {
            double below = coefficient.denominator().words();
            double work = Math.max((double) coefficient.numerator().words(), below) * below;
            checkStep(below > 2 ? work : 0);
            spend(work);
        }
        // The product rule costs about this much bookkeeping for a term.
        spend(5_000.0 * coefficients.size());
    }

    /**
     * Charges for a gcd and its cofactors. A cofactor can be dense although both inputs are sparse, as (a^1000 - 1)/(a
     * - 1) is.
     */
    @Override
    public void beforeGcd(Polynomial a, Polynomial b) {
        if (a.isTerm() && b.isTerm()) {
            spend(a.words() * (double) b.words() / 4);
        } else if (!a.isTerm() && !b.isTerm()) {
            double denseSize = Math.max(
                    denseSize(a, variable -> b.degree(variable) > 0), denseSize(b, variable -> a.degree(variable) > 0));
            // Terms beyond those that were read are new, and every later step has to carry them.
            spend(denseSize + BOOKKEEPING * Math.max(0, denseSize - 4.0 * (a.words() + b.words())));
            for (int variable = 0; variable < a.variableCount(); variable++) {
                spend((double) a.degree(variable) * b.degree(variable) / BOOKKEEPING);
            }
        }
    }

    @Override
    public void spend(double work) {
        spent += work;
        if (spent > IN_ALL) {
            throw new LimitExceededException(
                    "Expanding this is beyond the limit of " + IN_ALL + " products of terms in one expression.");
        }
    }

    private static List<Polynomial> factors(Coefficient coefficient) {
        return Stream.of(coefficient.numerator(), coefficient.denominator())
                .flatMap(polynomial -> polynomial.knownFactors().stream())
                .distinct()
                .toList();
    }

    /** Estimates how many machine words a polynomial would take if it were dense in some of its variables. */
    private static double denseSize(Polynomial polynomial, IntPredicate isDense) {
        int[] variables = IntStream.range(0, polynomial.variableCount())
                .filter(variable -> polynomial.degree(variable) > 0 && isDense.test(variable))
                .toArray();
        List<BitSet> exponents =
                Stream.generate(BitSet::new).limit(variables.length).toList();
        polynomial.forEachTerm((term, number) -> IntStream.range(0, variables.length)
                .forEach(i -> exponents.get(i).set(term[variables[i]])));
        return exponents.stream()
                .mapToDouble(own -> (double) own.length() / own.cardinality())
                .reduce((double) polynomial.words(), (a, b) -> a * b);
    }

    private static void checkStep(double work) {
        if (work > IN_ONE_STEP) {
            throw new LimitExceededException(
                    "Expanding this is beyond the limit of " + IN_ONE_STEP + " products of terms in one step.");
        }
    }
}
