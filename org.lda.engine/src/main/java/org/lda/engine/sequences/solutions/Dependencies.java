package org.lda.engine.sequences.solutions;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.sequences.terms.CoefficientField;

/**
 * Takes vectors one by one, and finds those that are linear combinations of earlier ones. A vector is a map from keys
 * to coefficients. The later a key first occurs, the more it is preferred as a pivot.
 */
public final class Dependencies<K> {
    /**
     * A column of the elimination. It is either a coordinate of the vectors or the tag of one vector. The tags are the
     * identity matrix beside the vectors: they record which combination of the vectors a reduced row is.
     */
    private record Column(boolean isTag, int number) implements Comparable<Column> {
        /** Tags lie below all coordinates, so that none becomes a pivot. */
        @Override
        public int compareTo(Column other) {
            return isTag == other.isTag ? Integer.compare(number, other.number) : isTag ? -1 : 1;
        }
    }

    /** A vector written as a combination of the vectors so far, plus a rest in which none of their pivots occurs. */
    record Division(List<Coefficient> factors, Map<Integer, Coefficient> rest) {}

    private final CoefficientField field;
    private final Echelon<Column, Coefficient> echelon;
    private final Map<K, Column> columns = new HashMap<>();
    private int count;

    public Dependencies(CoefficientField field) {
        this.field = field;
        echelon = new Echelon<>(Comparator.naturalOrder(), field.functions());
    }

    /** Fixes the order of some keys before any vector has them. The last will be the best pivot. */
    void declare(Collection<K> ascending) {
        ascending.forEach(key -> columns.putIfAbsent(key, new Column(false, columns.size())));
    }

    /** Returns the factors with which the vectors so far add up to the given one, or nothing if it is independent of them. */
    public Optional<List<Coefficient>> express(Map<K, Coefficient> vector) {
        return combination(echelon.reduce(row(vector)));
    }

    Division divide(Map<K, Coefficient> vector) {
        NavigableMap<Column, Coefficient> reduced = echelon.reduce(row(vector));
        Map<Integer, Coefficient> rest = new LinkedHashMap<>();
        reduced.descendingMap().forEach((column, value) -> {
            if (!column.isTag) {
                rest.put(column.number, value);
            }
        });
        return new Division(factors(reduced), rest);
    }

    /**
     * Answers as {@link #express} does, and then appends the vector to the list. If it depends on the earlier vectors, it
     * has the factor 0 in all later answers.
     */
    public Optional<List<Coefficient>> add(Map<K, Coefficient> vector) {
        NavigableMap<Column, Coefficient> rest = echelon.reduce(row(vector));
        Optional<List<Coefficient>> found = combination(rest);
        if (found.isEmpty()) {
            rest.put(new Column(true, count), field.number(-1));
            echelon.add(rest);
        }
        count++;
        return found;
    }

    /** Turns v = c0*v0 + c1*v1 + ... into the coefficients -c0, -c1, ..., 1 of a relation among all these vectors. */
    public static List<Coefficient> relation(List<Coefficient> combination, CoefficientField field) {
        return Stream.concat(combination.stream().map(Coefficient::negate), Stream.of(field.number(1)))
                .toList();
    }

    private Map<Column, Coefficient> row(Map<K, Coefficient> vector) {
        declare(vector.keySet());
        Map<Column, Coefficient> row = new HashMap<>();
        vector.forEach((key, value) -> row.put(Objects.requireNonNull(columns.get(key)), value));
        return row;
    }

    private Optional<List<Coefficient>> combination(NavigableMap<Column, Coefficient> reduced) {
        return reduced.isEmpty() || reduced.lastKey().isTag ? Optional.of(factors(reduced)) : Optional.empty();
    }

    private List<Coefficient> factors(Map<Column, Coefficient> reduced) {
        return IntStream.range(0, count)
                .mapToObj(vector -> reduced.getOrDefault(new Column(true, vector), field.number(0)))
                .toList();
    }
}
