package org.lda.tests.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;

/**
 * Small systems with index-dependent coefficients, from a seed. Equations drawn blindly nearly always force every
 * function to zero, so most of these are constant-coefficient systems after a change of the unknown functions.
 */
public final class RandomSystems {
    private final Random random;
    private final DifferenceRing ring;

    public RandomSystems(long seed) {
        this(seed, Direction.FORWARD);
    }

    public RandomSystems(long seed, Direction direction) {
        // Neighbouring seeds give java.util.Random nearly the same first values.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        ring = new DifferenceRing(
                List.of("x", "y", "z").subList(0, 2 + random.nextInt(2)),
                List.of("f", "g").subList(0, 1 + random.nextInt(2)),
                List.of("a"),
                direction);
    }

    public LinearSystem system() {
        List<LinearPolynomial> equations = new ArrayList<>();
        int kind = random.nextInt(4);
        for (int count = ring.functions().size() + 1 + (kind == 0 ? random.nextInt(2) : 0); count > 0; count--) {
            equations.add(
                    switch (kind) {
                        case 0 -> term(ring.number(1), 5).minus(term(ring.number(1), 5));
                        case 1 -> term(number(), 3).plus(term(number(), 2)).plus(term(number(), 1));
                        case 2 -> term(coefficient(), 3).plus(term(coefficient(), 2));
                        default -> term(ring.number(1), 2).plus(term(coefficient(), 1));
                    });
        }
        if (kind < 2) {
            String index = pick(ring.indices());
            equations.replaceAll(equation -> timesGamma(equation, index));
        }
        return new LinearSystem(
                ring,
                new Ranking(
                        blocks(ring.functions().size()), blocks(ring.indices().size())),
                equations);
    }

    public LinearPolynomial expression() {
        LinearPolynomial forward =
                term(coefficient(), 4).plus(term(coefficient().inverse(), 3));
        LinearPolynomial moved = ring.direction() == Direction.FORWARD ? forward : forward.shifted(shift(3).negate());
        return moved.shifted(moved.shiftInto(ring));
    }

    /** A nonzero one. */
    public Coefficient coefficient() {
        return switch (random.nextInt(3)) {
            case 0 -> number();
            case 1 -> ring.variable(pick(ring.indices())).plus(number());
            default -> ring.variable(pick(ring.indices())).plus(ring.variable("a"));
        };
    }

    public Shift shift(int mostSteps) {
        int[] steps = new int[ring.indices().size()];
        for (int count = random.nextInt(mostSteps + 1); count > 0; count--) {
            steps[random.nextInt(steps.length)]++;
        }
        return Shift.of(steps);
    }

    public <T> List<T> shuffled(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.shuffle(copy, random);
        return copy;
    }

    /** Substitutes Gamma(index + a) times each function, and divides the equation by Gamma(index + a). */
    private LinearPolynomial timesGamma(LinearPolynomial equation, String index) {
        LinearPolynomial result = LinearPolynomial.ZERO;
        for (Monomial monomial : equation.terms().keySet()) {
            Coefficient coefficient = equation.coefficient(monomial);
            for (int step = 0; step < monomial.shift().get(ring.indices().indexOf(index)); step++) {
                coefficient = coefficient.times(
                        ring.variable(index).plus(ring.variable("a")).plus(ring.number(step)));
            }
            result = result.plus(LinearPolynomial.term(coefficient, monomial));
        }
        return result;
    }

    private LinearPolynomial term(Coefficient coefficient, int mostSteps) {
        Shift shift = shift(mostSteps / 2 + 1).plus(shift(mostSteps / 2));
        return LinearPolynomial.term(
                coefficient, new Monomial(random.nextInt(ring.functions().size()), shift));
    }

    private Coefficient number() {
        return ring.number(pick(List.of(-2, -1, 1, 1, 2, 3)));
    }

    private List<List<Integer>> blocks(int size) {
        List<List<Integer>> blocks = new ArrayList<>();
        for (int member : shuffled(IntStream.range(0, size).boxed().toList())) {
            if (blocks.isEmpty() || random.nextInt(3) == 0) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(blocks.size() - 1).add(member);
        }
        return blocks;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
