package org.lda.engine.schemes.stability;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.algebra.Univariate;

/**
 * Examines whether one bound holds for all wave numbers, given that each mode is bounded. By Kreiss's matrix theorem it
 * does exactly if the symbol's inverse times |z| - 1 stays bounded outside the unit circle. That can fail only where
 * two factors meet on the circle, as those of a system do for the longest waves.
 */
final class KreissCondition {
    /** Only this many wave numbers are varied, and any further ones stay 0. */
    private static final int MOST_DIMENSIONS = 3;

    /** The highest power of the wave number with which z is made to approach the circle. */
    private static final int HIGHEST_POWER = 4;

    private final Symbol symbol;
    private final Meter meter;
    private final RationalFunctions field;
    private final int wave;
    private final int time;

    KreissCondition(Symbol symbol, Meter meter) {
        this.symbol = symbol;
        this.meter = meter;
        field = new RationalFunctions(symbol.variables().count());
        wave = symbol.variables().wave(0);
        time = symbol.variables().amplification();
    }

    /**
     * Tells whether a common bound is certain, which it is if no two factors can meet on the circle. They cannot if
     * there is only one. Nor can they if some numerator of the inverse has no zero, because their mode would then grow.
     */
    boolean isCertain() {
        return symbol.variables().dimensions() == 0
                || symbol.minimal().degree(time) - symbol.minimal().lowestDegree(time) <= 1
                || symbol.numerators().stream()
                        .anyMatch(entry -> entry.isTerm()
                                && IntStream.range(0, symbol.variables().parameters())
                                        .allMatch(each -> entry.degree(each) == 0));
    }

    /**
     * Searches for wave numbers, each 0 or pi, near which there is no common bound for generic parameters. An empty
     * result proves nothing.
     */
    Optional<List<Chart>> counterexample() {
        int choices = 1 << Math.min(symbol.variables().dimensions(), MOST_DIMENSIONS);
        return IntStream.range(0, choices)
                .filter(corner -> IntStream.range(1, choices)
                        .anyMatch(direction -> fails(near(corner, direction, 1)) || fails(near(corner, direction, -1))))
                .mapToObj(corner -> IntStream.range(0, symbol.variables().dimensions())
                        .mapToObj(dimension -> has(corner, dimension) ? Chart.PI : Chart.ZERO)
                        .toList())
                .findFirst();
    }

    /**
     * Restricts polynomials to a line through a corner of the wave numbers. The variable of the first wave then is the
     * distance along the line, and z is replaced by its distance from the root. The corner and the direction have a bit
     * for each wave number.
     */
    private UnaryOperator<Polynomial> near(int corner, int direction, int root) {
        List<Coefficient> values = field.allVariables();
        for (int dimension = 0; dimension < symbol.variables().dimensions(); dimension++) {
            Coefficient along = has(direction, dimension) ? field.of(1).plus(field.variable(wave)) : field.of(1);
            values.set(symbol.variables().wave(dimension), has(corner, dimension) ? along.negate() : along);
        }
        values.set(time, field.of(root).plus(field.variable(time)));
        return polynomial -> {
            meter.spend(polynomial.words() * (100 + polynomial.words()));
            return Substitution.valueAt(polynomial, values).numerator().expanded();
        };
    }

    private boolean fails(UnaryOperator<Polynomial> onLine) {
        Polynomial below = onLine.apply(symbol.minimal());
        return !below.isZero()
                && grading(1).lowestOrder(below) > 1
                && symbol.numerators().stream()
                        .map(onLine)
                        .filter(above -> !above.isZero())
                        .anyMatch(above -> hasJordanBlock(above, below)
                                || IntStream.rangeClosed(1, HIGHEST_POWER)
                                        .anyMatch(power -> orderOfPole(above, below, power) > power));
    }

    private int orderOfPole(Polynomial above, Polynomial below, int power) {
        return grading(power).lowestOrder(below) - grading(power).lowestOrder(above);
    }

    /**
     * The lowest terms are those of a system of first order. A repeated pole means that it is only weakly hyperbolic.
     */
    private boolean hasJordanBlock(Polynomial above, Polynomial below) {
        if (orderOfPole(above, below, 1) != 1) {
            return false;
        }
        Univariate poles = symbol.inTime(
                Coefficient.of(grading(1).lowestTerms(above), grading(1).lowestTerms(below))
                        .denominator());
        return poles.degree() > 1 && poles.resultant(poles.derivative(), meter).isZero();
    }

    /** Returns the grading in which z approaches the root as the given power of the distance along the line. */
    private Grading grading(int power) {
        return new Grading(term -> term[wave] + power * term[time]);
    }

    private static boolean has(int bits, int dimension) {
        return dimension < MOST_DIMENSIONS && (bits >> dimension & 1) == 1;
    }
}
