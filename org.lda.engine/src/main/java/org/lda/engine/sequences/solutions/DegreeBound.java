package org.lda.engine.sequences.solutions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.SparseUnivariate;
import org.lda.engine.factoring.Roots;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.CoefficientField;

/**
 * Bounds the exponents of k and of q^k in a polynomial solution of a recurrence, from its indicial equations (Abramov,
 * Bronstein and Petkovšek). Where both k and q^k occur, the bound for k is a heuristic: a solution may then be missed,
 * but no wrong one is found.
 */
record DegreeBound(int degree, int lowestPower, int highestPower) {
    private static final int HIGHEST = 500;

    DegreeBound {
        if ((degree + 1L) * (highestPower - lowestPower + 1) > HIGHEST) {
            throw new LimitExceededException(
                    "A rational solution may have more terms than the limit of " + HIGHEST + ".");
        }
    }

    /**
     * The operator's coefficients and the right sides must be polynomials in k and q^k, and no right side may be zero.
     */
    static DegreeBound of(
            CoefficientField field, int variable, List<Polynomial> operator, List<Polynomial> rights, Meter meter) {
        List<Polynomial> all = Stream.concat(operator.stream(), rights.stream()).toList();
        if (!field.hasBase() || highest(all, field.powerOf(variable)) <= 0) {
            return new DegreeBound(degree(field, variable, operator, rights, meter), 0, 0);
        }
        int power = field.powerOf(variable);
        int top = highest(operator, power);
        int bottom = lowest(operator, power);
        IntStream highs = IntStream.concat(
                exponents(field, variable, operator, top),
                rights.stream().mapToInt(right -> right.degree(power) - top));
        IntStream lows = IntStream.concat(
                exponents(field, variable, operator, bottom),
                rights.stream().mapToInt(right -> right.lowestDegree(power) - bottom));
        int degree = highest(all, variable) <= 0
                ? 0
                : Math.max(0, highest(rights, variable) - highest(operator, variable)) + operator.size() - 1;
        return new DegreeBound(degree, lows.min().orElse(0), highs.max().orElse(-1));
    }

    private static int highest(List<Polynomial> polynomials, int variable) {
        return polynomials.stream()
                .mapToInt(each -> each.degree(variable))
                .max()
                .orElse(0);
    }

    private static int lowest(List<Polynomial> polynomials, int variable) {
        return polynomials.stream()
                .mapToInt(each -> each.lowestDegree(variable))
                .min()
                .orElse(0);
    }

    private static int degree(
            CoefficientField field, int variable, List<Polynomial> operator, List<Polynomial> rights, Meter meter) {
        // Rewrite the operator in powers of the difference Δ by substituting S = 1 + Δ. Each Δ lowers a degree by
        // exactly one, so the leading terms can be read off.
        List<Polynomial> differences = new ArrayList<>(operator);
        for (int i = 0; i < differences.size(); i++) {
            for (int j = differences.size() - 2; j >= i; j--) {
                differences.set(j, differences.get(j).plus(differences.get(j + 1)));
            }
        }
        int gain = IntStream.range(0, differences.size())
                .filter(j -> !differences.get(j).isZero())
                .map(j -> differences.get(j).degree(variable) - j)
                .max()
                .orElseThrow();
        Coefficient indicial = field.number(0);
        Coefficient falling = field.number(1);
        for (int j = 0; j < differences.size(); j++) {
            indicial = indicial.plus(
                    falling.times(new SparseUnivariate(differences.get(j), variable).coefficient(gain + j)));
            falling = falling.times(field.variable(variable).minus(field.number(j)));
        }
        return Shift.checked(Stream.concat(
                        Roots.integer(indicial.numerator(), variable, meter).stream()
                                .map(AffineForm::checked),
                        rights.stream().map(right -> (long) right.degree(variable) - gain))
                .reduce(-1L, Math::max));
    }

    /**
     * Returns the m for which the operator's terms of one degree in q^k annihilate q^(m*k). Two of those terms must
     * then have the same degree in q, which leaves only a few m to try.
     */
    private static IntStream exponents(CoefficientField field, int variable, List<Polynomial> operator, int degree) {
        List<Polynomial> part = operator.stream()
                .map(each -> new SparseUnivariate(each, field.powerOf(variable))
                        .coefficient(degree)
                        .numerator())
                .toList();
        int top = highest(part, variable);
        List<Coefficient> indicial = part.stream()
                .map(each -> new SparseUnivariate(each, variable).coefficient(top))
                .toList();
        int[] present = IntStream.range(0, indicial.size())
                .filter(i -> !indicial.get(i).isZero())
                .toArray();
        IntUnaryOperator inBase = i -> indicial.get(i).numerator().degree(field.base());
        return Arrays.stream(present)
                .flatMap(i -> Arrays.stream(present)
                        .filter(j -> j > i)
                        .map(j -> (inBase.applyAsInt(i) - inBase.applyAsInt(j)) / (j - i)))
                .filter(m -> Arrays.stream(present)
                        .mapToObj(i -> indicial.get(i).times(field.basePower(field.affine((long) m * i))))
                        .reduce(field.number(0), Coefficient::plus)
                        .isZero());
    }
}
