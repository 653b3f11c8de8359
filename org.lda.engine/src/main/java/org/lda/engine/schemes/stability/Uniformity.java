package org.lda.engine.schemes.stability;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lda.engine.Budget;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.Univariate;

/**
 * Whether one bound holds for all wave numbers, given that each mode is bounded. By Kreiss's matrix theorem it does
 * exactly if the symbol's inverse times |z| - 1 stays bounded outside the unit circle. That can fail only where two
 * factors meet on the circle, as those of a system do for the longest waves.
 */
final class Uniformity {
    /** Beyond so many space indices, the further wave numbers stay 0. */
    private static final int MOST_DIMENSIONS = 3;

    /** The highest power of the wave number with which z is made to approach the circle. */
    private static final int HIGHEST_POWER = 4;

    private final Symbol symbol;
    private final Budget budget;
    private final int wave;
    private final int time;

    Uniformity(Symbol symbol, Budget budget) {
        this.symbol = symbol;
        this.budget = budget;
        wave = symbol.parameters();
        time = symbol.variables() - 1;
    }

    /** It is if no two factors meet on the circle. Their mode would grow if some entry of the inverse has no zero. */
    boolean isCertain() {
        return symbol.dimensions() == 0
                || symbol.inTime(symbol.minimal()).coefficients().stream()
                                .dropWhile(Polynomial::isZero)
                                .count()
                        <= 2
                || symbol.numerators().stream()
                        .anyMatch(entry ->
                                entry.isTerm() && IntStream.range(0, wave).allMatch(each -> entry.degree(each) == 0));
    }

    /** Wave numbers, each 0 or pi, near which there is no common bound for generic parameters. Empty proves nothing. */
    Optional<List<Chart>> counterexample() {
        int choices = 1 << Math.min(symbol.dimensions(), MOST_DIMENSIONS);
        return IntStream.range(0, choices)
                .filter(corner -> IntStream.range(1, choices)
                        .anyMatch(direction -> fails(near(corner, direction, 1)) || fails(near(corner, direction, -1))))
                .mapToObj(corner -> IntStream.range(0, symbol.dimensions())
                        .mapToObj(dimension -> has(corner, dimension) ? Chart.PI : Chart.ZERO)
                        .toList())
                .findFirst();
    }

    /**
     * Puts a polynomial on a line through a corner. Then the first wave's variable is the distance along it, and that of
     * time the distance of z from the root. The corner and the direction have a bit for each wave number.
     */
    private UnaryOperator<Polynomial> near(int corner, int direction, int root) {
        List<Coefficient> values = new ArrayList<>(
                IntStream.range(0, wave).mapToObj(this::variable).toList());
        for (int dimension = 0; dimension < symbol.dimensions(); dimension++) {
            Coefficient along = has(direction, dimension) ? number(1).plus(variable(wave)) : number(1);
            values.add(has(corner, dimension) ? along.negate() : along);
        }
        values.add(number(root).plus(variable(time)));
        return polynomial -> {
            budget.spend(polynomial.words() * (100 + polynomial.words()));
            return Substitution.valueAt(Coefficient.of(polynomial), values)
                    .numerator()
                    .expanded();
        };
    }

    private boolean fails(UnaryOperator<Polynomial> onLine) {
        Polynomial below = onLine.apply(symbol.minimal());
        return !below.isZero()
                && weights(1).lowestOrder(below) > 1
                && symbol.numerators().stream()
                        .map(onLine)
                        .filter(above -> !above.isZero())
                        .anyMatch(above -> hasJordanBlock(above, below)
                                || IntStream.rangeClosed(1, HIGHEST_POWER)
                                        .anyMatch(power -> orderOfPole(above, below, power) > power));
    }

    private int orderOfPole(Polynomial above, Polynomial below, int power) {
        return weights(power).lowestOrder(below) - weights(power).lowestOrder(above);
    }

    /** The lowest terms are those of a system of first order. A repeated pole means that it is only weakly hyperbolic. */
    private boolean hasJordanBlock(Polynomial above, Polynomial below) {
        if (orderOfPole(above, below, 1) != 1) {
            return false;
        }
        Univariate poles = symbol.inTime(
                Coefficient.of(weights(1).lowestTerms(above), weights(1).lowestTerms(below))
                        .denominator());
        return poles.degree() > 1 && poles.resultant(poles.derivative(), budget).isZero();
    }

    /** The distance of z shrinks as this power of that of the wave. */
    private Weights weights(int power) {
        return new Weights(term -> term[wave] + power * term[time]);
    }

    private static boolean has(int bits, int dimension) {
        return dimension < MOST_DIMENSIONS && (bits >> dimension & 1) == 1;
    }

    private Coefficient variable(int variable) {
        return Coefficient.of(Polynomial.variable(symbol.variables(), variable));
    }

    private Coefficient number(int value) {
        return Coefficient.of(Polynomial.constant(symbol.variables(), BigInteger.valueOf(value)));
    }
}
