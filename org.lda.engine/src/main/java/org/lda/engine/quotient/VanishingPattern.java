package org.lda.engine.quotient;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * Monomials that are declared zero: the base, shifted by each direction 0, 1, 2, ... times. So {@code f(k, n+j) for all
 * j} has the base f(k, n) and the direction (0, 1). Each direction moves some index, and no two move the same.
 *
 * @param startsAtZero if this is false and the ring's shifts are invertible, the multiples run through all the integers
 */
public record VanishingPattern(Monomial base, List<Shift> directions, boolean startsAtZero) {
    /**
     * Infinitely many masters remain, and they are not a finite union of cones, as with a quadrant without its
     * diagonal.
     */
    public static final class NotConesException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotConesException() {
            super(
                    "A 'vanish' pattern with a diagonal or a stride cuts an infinite cone of masters, and LDA cannot list what remains. 'reduce' still works.");
        }
    }

    private static final long UNBOUNDED = Long.MAX_VALUE;

    public VanishingPattern {
        directions = List.copyOf(directions);
        List<Integer> moved =
                directions.stream().flatMap(d -> moved(d).stream()).toList();
        if (directions.stream().anyMatch(Shift::isNone) || Set.copyOf(moved).size() < moved.size()) {
            throw new IllegalArgumentException("Each direction must move indices of its own: " + directions);
        }
    }

    public VanishingPattern(Monomial base, List<Shift> directions) {
        this(base, directions, false);
    }

    public boolean matches(Monomial monomial) {
        return !misses(Cone.point(monomial));
    }

    /**
     * Returns patterns whose multiples start at 0 and that together mean this one in a ring. If the multiples run
     * through all integers, there is one for each choice of the directions' signs.
     */
    public List<VanishingPattern> runningIn(Direction direction) {
        if (direction != Direction.BOTH || startsAtZero) {
            return List.of(this);
        }
        List<List<Shift>> variants = List.of(List.of());
        for (Shift own : directions) {
            variants = variants.stream()
                    .flatMap(earlier -> Stream.of(own, own.negate())
                            .map(choice -> Stream.concat(earlier.stream(), Stream.of(choice))
                                    .toList()))
                    .toList();
        }
        return variants.stream()
                .map(variant -> new VanishingPattern(base, variant))
                .toList();
    }

    /** Returns false if the pattern matches no monomial that a ring of this direction has. */
    public boolean reaches(Direction direction) {
        Set<Integer> all = IntStream.range(0, base.shift().size()).boxed().collect(Collectors.toSet());
        Cone orthant = new Cone(new Monomial(base.function(), Shift.none(all.size())), all, Set.of());
        VanishingPattern forward = mirrored(direction == Direction.BACKWARD ? all : Set.of());
        return direction == Direction.BOTH || !forward.misses(orthant);
    }

    /**
     * Tells whether the user probably meant multiples from 0 up. A minus sign suggests that, and so does an offset
     * along the same axis, since neither makes a difference when the multiples run through all integers.
     */
    public boolean looksOneSided() {
        return directions.stream()
                .anyMatch(direction -> direction.negate().isForward()
                        || (isAxis(direction)
                                && base.shift().get(moved(direction).get(0)) != 0));
    }

    VanishingPattern mirrored(Set<Integer> indices) {
        return new VanishingPattern(
                new Monomial(base.function(), base.shift().mirrored(indices)),
                directions.stream().map(each -> each.mirrored(indices)).toList());
    }

    boolean isDiagonalOrStrided() {
        return directions.stream().anyMatch(direction -> !isAxis(direction) && !isAxis(direction.negate()));
    }

    /** Returns the part of this pattern that lies inside the cone, as cones. */
    List<Cone> within(Cone cone) {
        if (misses(cone)) {
            return List.of();
        }
        List<long[]> ranges =
                directions.stream().map(d -> multiplesWithin(cone, d)).toList();
        List<Cone> parts = List.of(Cone.point(base));
        for (int i = 0; i < directions.size(); i++) {
            parts = sweep(parts, directions.get(i), ranges.get(i)[0], ranges.get(i)[1]);
        }
        return parts;
    }

    private boolean misses(Cone cone) {
        return base.function() != cone.apex().function()
                || directions.stream().map(d -> multiplesWithin(cone, d)).anyMatch(range -> range[0] > range[1])
                || missesAtAFixedIndex(cone);
    }

    private boolean missesAtAFixedIndex(Cone cone) {
        return IntStream.range(0, base.shift().size())
                .filter(index -> directions.stream().allMatch(direction -> direction.get(index) == 0))
                .anyMatch(index -> cone.free().contains(index)
                        ? base.shift().get(index) < cone.start(index)
                        : base.shift().get(index) != cone.start(index));
    }

    /**
     * Returns the least and the greatest multiple of a direction for which the indices that it moves stay inside the
     * cone.
     */
    private long[] multiplesWithin(Cone cone, Shift direction) {
        long least = 0;
        long greatest = UNBOUNDED;
        for (int index : moved(direction)) {
            long distance = (long) cone.start(index) - base.shift().get(index);
            int step = direction.get(index);
            boolean fixed = !cone.free().contains(index);
            if (fixed || step > 0) {
                least = Math.max(least, -Math.floorDiv(-distance, step));
            }
            if (fixed || step < 0) {
                greatest = Math.min(greatest, Math.floorDiv(distance, step));
            }
        }
        return new long[] {least, greatest};
    }

    private static List<Cone> sweep(List<Cone> parts, Shift direction, long least, long greatest) {
        List<Integer> moved = moved(direction);
        if (greatest == UNBOUNDED) {
            int index = moved.get(0);
            if (!isAxis(direction)) {
                throw new NotConesException();
            }
            return parts.stream()
                    .map(part -> part.with(index, Shift.checked(part.start(index) + least), true))
                    .toList();
        }
        Cone.checkCount((greatest - least + 1) * parts.size(), Quotient.MOST_CONES);
        List<Cone> swept = new ArrayList<>();
        for (long multiple = least; multiple <= greatest; multiple++) {
            for (Cone part : parts) {
                Cone point = part;
                for (int index : moved) {
                    point = point.with(
                            index, Shift.checked(part.start(index) + multiple * direction.get(index)), false);
                }
                swept.add(point);
            }
        }
        return swept;
    }

    private static boolean isAxis(Shift direction) {
        List<Integer> moved = moved(direction);
        return moved.size() == 1 && direction.get(moved.get(0)) == 1;
    }

    private static List<Integer> moved(Shift direction) {
        return IntStream.range(0, direction.size())
                .filter(index -> direction.get(index) != 0)
                .boxed()
                .toList();
    }
}
