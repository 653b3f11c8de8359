package org.lda.engine.real;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Ordered;
import org.lda.engine.algebra.Polynomial;

/** A set of real points: those that meet all the inequalities of one of the alternatives. */
public record Condition(List<List<Inequality>> alternatives) {
    /** States that a polynomial has one of the given signs, which are among -1, 0 and 1. */
    public record Inequality(Polynomial polynomial, Set<Integer> signs) {}

    public boolean isNever() {
        return alternatives.isEmpty();
    }

    public boolean isAlways() {
        return alternatives.stream().anyMatch(List::isEmpty);
    }

    /** Returns the comparison with 0, such as "&lt;=", that a number meets if it has one of one or two signs. */
    public static String comparison(Set<Integer> signs) {
        return signs.containsAll(List.of(-1, 1))
                ? "!="
                : (signs.contains(-1) ? "<" : "") + (signs.contains(1) ? ">" : "") + (signs.contains(0) ? "=" : "");
    }

    /**
     * Returns a simpler subset, without the alternatives that hold an equation. If all of them hold one, they all stay.
     */
    public Condition withoutThinParts() {
        List<List<Inequality>> thick = alternatives.stream()
                .filter(all -> all.stream().noneMatch(each -> each.signs().equals(Set.of(0))))
                .toList();
        return thick.isEmpty() ? this : new Condition(thick);
    }

    /** Tests a point, which is given by the sign that each polynomial has there. */
    public boolean holds(ToIntFunction<Polynomial> sign) {
        return alternatives.stream()
                .anyMatch(all ->
                        all.stream().allMatch(each -> each.signs().contains(sign.applyAsInt(each.polynomial()))));
    }

    /**
     * Finds a short condition that holds for the vectors of signs inside, and for none of those outside. No other
     * vector may occur at any point. The polynomials must be given simplest first. See Hong, <i>Simple solution formula
     * construction in cylindrical algebraic decomposition based quantifier elimination</i>.
     */
    static Condition separating(List<Polynomial> polynomials, Set<List<Integer>> inside, Set<List<Integer>> outside) {
        List<List<Integer>> widestFirst = inside.stream()
                .sorted(Comparator.comparingInt(signs -> Collections.frequency(signs, 0)))
                .toList();
        List<List<Set<Integer>>> boxes = new ArrayList<>();
        for (List<Integer> seed : widestFirst) {
            if (boxes.stream().noneMatch(box -> contains(box, seed))) {
                boxes.add(grown(seed, widestFirst, outside));
            }
        }
        for (int i = boxes.size() - 1; i >= 0; i--) {
            List<Set<Integer>> box = boxes.remove(i);
            if (!inside.stream().allMatch(signs -> boxes.stream().anyMatch(other -> contains(other, signs)))) {
                boxes.add(i, box);
            }
        }
        return new Condition(boxes.stream()
                .map(box -> IntStream.range(0, box.size())
                        .filter(i -> box.get(i).size() < 3)
                        .mapToObj(i -> new Inequality(polynomials.get(i), box.get(i)))
                        .toList())
                .toList());
    }

    /**
     * Grows a box of signs around a seed while it holds no vector from outside. It first takes in as many vectors as it
     * can, and then drops as many polynomials as it can.
     */
    private static List<Set<Integer>> grown(
            List<Integer> seed, List<List<Integer>> inside, Set<List<Integer>> outside) {
        List<List<Set<Integer>>> steps = new ArrayList<>();
        inside.forEach(signs -> steps.add(signs.stream().map(Set::of).toList()));
        for (int dropped = seed.size() - 1; dropped >= 0; dropped--) {
            List<Set<Integer>> step = new ArrayList<>(Collections.nCopies(seed.size(), Set.of()));
            step.set(dropped, Ordered.copyOf(List.of(-1, 0, 1)));
            steps.add(step);
        }
        List<Set<Integer>> box = seed.stream().map(Set::of).toList();
        for (List<Set<Integer>> step : steps) {
            List<Set<Integer>> wider = union(box, step);
            box = outside.stream().anyMatch(signs -> contains(wider, signs)) ? box : wider;
        }
        return box;
    }

    private static List<Set<Integer>> union(List<Set<Integer>> a, List<Set<Integer>> b) {
        return IntStream.range(0, a.size())
                .mapToObj(i -> Ordered.copyOf(Stream.concat(a.get(i).stream(), b.get(i).stream())
                        .sorted()
                        .toList()))
                .toList();
    }

    private static boolean contains(List<Set<Integer>> box, List<Integer> signs) {
        return IntStream.range(0, box.size()).allMatch(i -> box.get(i).contains(signs.get(i)));
    }
}
