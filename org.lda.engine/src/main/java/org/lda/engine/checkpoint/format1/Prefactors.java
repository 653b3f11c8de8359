package org.lda.engine.checkpoint.format1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.ResiduePolynomial;
import org.lda.engine.checkpoint.format1.Image.Prefactor;

/** Evaluates the known factors of several functions, each distinct factor once for a point. */
final class Prefactors {
    private final PrimeField field;
    private final List<ResiduePolynomial> factors = new ArrayList<>();

    /**
     * For each function, this lists the positions in the result of {@link #at} whose product is the inverse of its
     * prefactor.
     */
    private final int[][] recipes;

    Prefactors(PrimeField field, List<Prefactor> prefactors, IntFunction<ResiduePolynomial> denominators) {
        this.field = field;
        Map<Object, Integer> positions = new HashMap<>();
        recipes = new int[prefactors.size()][];
        for (int function = 0; function < recipes.length; function++) {
            List<Integer> recipe = new ArrayList<>();
            prefactors
                    .get(function)
                    .linear()
                    .forEach((form, exponent) -> repeat(
                            recipe,
                            positions.computeIfAbsent(form, key -> add(ResiduePolynomial.of(form, field))),
                            exponent));
            prefactors
                    .get(function)
                    .denominators()
                    .forEach((position, exponent) -> repeat(
                            recipe,
                            positions.computeIfAbsent(position, key -> add(denominators.apply(position))),
                            exponent));
            recipes[function] = recipe.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    /** Returns the value of each factor at a point, each followed by its inverse. */
    long[] at(long[] point) {
        long[] values = new long[factors.size()];
        long[] inverses = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = factors.get(i).valueAt(point);
        }
        field.invert(values, 0, values.length, inverses);
        long[] both = new long[2 * values.length];
        for (int i = 0; i < values.length; i++) {
            both[2 * i] = values[i];
            both[2 * i + 1] = inverses[i];
        }
        return both;
    }

    /** Divides a function's value by its prefactor. */
    long strip(int function, long value, long[] atPoint) {
        long rest = value;
        for (int position : recipes[function]) {
            rest = field.times(rest, atPoint[position]);
        }
        return rest;
    }

    private int add(ResiduePolynomial factor) {
        factors.add(factor);
        return factors.size() - 1;
    }

    private static void repeat(List<Integer> recipe, int factor, int exponent) {
        for (int i = 0; i < Math.abs(exponent); i++) {
            recipe.add(2 * factor + (exponent > 0 ? 1 : 0));
        }
    }
}
