package org.lda.engine.algebra.generic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * The determinant and the inverse of a square matrix over a field, both from one elimination. The rows are made one at
 * a time, and the caller sees each reduced row, so that it can count the work and give up early.
 */
public record Inversion<T>(T determinant, Matrix<T> inverse) {
    /**
     * Inverts a matrix, or returns nothing as soon as a row depends on the earlier ones.
     *
     * @param rows gives the entries of a row, each under its column; zeros may be left out
     * @param onReduced receives the nonzero entries of each row that the elimination produces
     */
    public static <T> Optional<Inversion<T>> of(
            Field<T> field, int size, IntFunction<Map<Integer, T>> rows, Consumer<Collection<T>> onReduced) {
        Echelon<Integer, T> echelon = new Echelon<>(Comparator.naturalOrder(), field);
        List<Integer> pivots = new ArrayList<>();
        T determinant = field.one();
        for (int row = 0; row < size; row++) {
            // The keys below 0 record which combination of the rows a reduced row is.
            Map<Integer, T> marked = new HashMap<>(rows.apply(row));
            marked.put(-1 - row, field.of(-1));
            NavigableMap<Integer, T> reduced = echelon.add(marked);
            onReduced.accept(reduced.values());
            int column = reduced.lastKey();
            if (column < 0) {
                return Optional.empty();
            }
            // Each earlier pivot to the right of this one changes the sign of the permutation.
            boolean isEven = pivots.stream().filter(earlier -> earlier > column).count() % 2 == 0;
            T pivot = reduced.lastEntry().getValue();
            determinant = field.times(determinant, isEven ? pivot : field.negate(pivot));
            pivots.add(column);
        }
        List<Map<Integer, T>> solved = new ArrayList<>();
        for (int column = 0; column < size; column++) {
            solved.add(echelon.reduce(Map.of(column, field.one())));
            onReduced.accept(solved.get(column).values());
        }
        return Optional.of(new Inversion<>(
                determinant,
                Matrix.of(
                        field, size, size, (row, column) -> solved.get(row).getOrDefault(-1 - column, field.zero()))));
    }
}
