package org.lda.engine.sequences.solutions;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.sequences.terms.Scalars;

/** Finds the vectors of a list that are combinations of earlier ones. A key that is met later is a better pivot. */
public final class Dependencies<K> {
    private final Scalars scalars;

    /** The keys count from 0, and the tags, which record the combination, from -1 downwards. */
    private final Echelon<Integer, Coefficient> echelon;

    private final Map<K, Integer> keys = new HashMap<>();
    private int count;

    public Dependencies(Scalars scalars) {
        this.scalars = scalars;
        echelon = new Echelon<>(Comparator.naturalOrder(), new RationalFunctions(scalars.size(), Scalars.FACTORED));
    }

    /** Puts keys in order before they are met. */
    void meet(List<K> ascending) {
        ascending.forEach(key -> keys.putIfAbsent(key, keys.size()));
    }

    /** A factor for each vector so far, with which they add up to the given one. */
    public Optional<List<Coefficient>> express(Map<K, Coefficient> vector) {
        return combination(echelon.reduce(row(vector)));
    }

    /** A vector as a combination of those so far, and a rest that has none of their pivots. */
    record Division(List<Coefficient> factors, Map<Integer, Coefficient> rest) {}

    Division divide(Map<K, Coefficient> vector) {
        NavigableMap<Integer, Coefficient> reduced = echelon.reduce(row(vector));
        return new Division(
                combination(reduced.headMap(0, false)).orElseThrow(),
                reduced.tailMap(0, true).descendingMap());
    }

    /** As {@link #express}, and then the vector joins the list. One that depends on earlier ones always has the factor 0. */
    public Optional<List<Coefficient>> add(Map<K, Coefficient> vector) {
        NavigableMap<Integer, Coefficient> rest = echelon.reduce(row(vector));
        Optional<List<Coefficient>> found = combination(rest);
        count++;
        if (found.isEmpty()) {
            rest.put(-count, scalars.number(-1));
            echelon.add(rest);
        }
        return found;
    }

    /** The coefficients of the relation that says that a vector is this combination of the earlier ones. */
    public static List<Coefficient> relation(List<Coefficient> combination, Scalars scalars) {
        return Stream.concat(combination.stream().map(Coefficient::negate), Stream.of(scalars.number(1)))
                .toList();
    }

    private Map<Integer, Coefficient> row(Map<K, Coefficient> vector) {
        meet(List.copyOf(vector.keySet()));
        Map<Integer, Coefficient> row = new HashMap<>();
        vector.forEach((key, value) -> row.put(Objects.requireNonNull(keys.get(key)), value));
        return row;
    }

    private Optional<List<Coefficient>> combination(NavigableMap<Integer, Coefficient> rest) {
        if (!rest.isEmpty() && rest.lastKey() >= 0) {
            return Optional.empty();
        }
        return Optional.of(IntStream.rangeClosed(1, count)
                .mapToObj(tag -> rest.getOrDefault(-tag, scalars.number(0)))
                .toList());
    }
}
