package org.lda.engine.sequences.solutions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.sequences.terms.Polynomials;
import org.lda.engine.sequences.terms.Scalars;

/**
 * The exponents of k and of q^k that a polynomial solution of a recurrence can have, from its indicial equations
 * (Abramov, Bronstein and Petkovšek). Where both k and q^k occur, the bound on the first is a guess.
 */
record DegreeBound(int degree, int lowestPower, int highestPower) {
    private static final int HIGHEST = 500;

    DegreeBound {
        if ((degree + 1L) * (highestPower - lowestPower + 1) > HIGHEST) {
            throw new LimitExceededException(
                    "A rational solution may have more terms than the limit of " + HIGHEST + ".");
        }
    }

    /** All are polynomials in k and q^k, and no right side is zero. */
    static DegreeBound of(Scalars scalars, int variable, List<Polynomial> operator, List<Polynomial> rights) {
        List<Polynomial> all = Stream.concat(operator.stream(), rights.stream()).toList();
        int power = scalars.powerOf(variable);
        if (!scalars.hasBase() || highest(all, power) <= 0) {
            return new DegreeBound(degree(scalars, variable, operator, rights), 0, 0);
        }
        int top = highest(operator, power);
        int bottom = lowest(operator, power);
        IntStream highs = IntStream.concat(
                exponents(scalars, variable, operator, top),
                rights.stream().mapToInt(right -> right.degree(power) - top));
        IntStream lows = IntStream.concat(
                exponents(scalars, variable, operator, bottom),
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

    private static int degree(Scalars scalars, int variable, List<Polynomial> operator, List<Polynomial> rights) {
        // In powers of the difference, by Horner's rule for S = 1 + Δ.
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
        Coefficient indicial = scalars.number(0);
        Coefficient falling = scalars.number(1);
        for (int j = 0; j < differences.size(); j++) {
            indicial = indicial.plus(falling.times(Polynomials.coefficient(differences.get(j), variable, gain + j)));
            falling = falling.times(scalars.variable(variable).minus(scalars.number(j)));
        }
        return Shift.checked(Stream.concat(
                        Polynomials.integerRoots(indicial.numerator(), variable).stream(),
                        rights.stream().map(right -> (long) right.degree(variable) - gain))
                .reduce(-1L, Math::max));
    }

    /** The m for which the operator's part of one degree in q^k can annihilate q^(m*k). Two of its terms then have equal degrees in q. */
    private static IntStream exponents(Scalars scalars, int variable, List<Polynomial> operator, int degree) {
        List<Polynomial> part = operator.stream()
                .map(each -> Polynomials.coefficient(each, scalars.powerOf(variable), degree)
                        .numerator())
                .toList();
        int top = highest(part, variable);
        List<Coefficient> indicial = part.stream()
                .map(each -> Polynomials.coefficient(each, variable, top))
                .toList();
        int[] present = IntStream.range(0, indicial.size())
                .filter(i -> !indicial.get(i).isZero())
                .toArray();
        IntUnaryOperator inBase = i -> indicial.get(i).numerator().degree(scalars.base());
        return Arrays.stream(present)
                .flatMap(i -> Arrays.stream(present)
                        .filter(j -> j > i)
                        .map(j -> (inBase.applyAsInt(i) - inBase.applyAsInt(j)) / (j - i)))
                .filter(m -> Arrays.stream(present)
                        .mapToObj(i -> indicial.get(i).times(scalars.basePower(scalars.affine((long) m * i))))
                        .reduce(scalars.number(0), Coefficient::plus)
                        .isZero());
    }
}
