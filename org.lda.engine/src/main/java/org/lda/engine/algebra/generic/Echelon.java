package org.lda.engine.algebra.generic;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gaussian elimination over a field, on sparse rows that arrive one by one. The highest key of a row is its pivot. */
public final class Echelon<K, T> {
    private final Comparator<? super K> order;
    private final Field<T> field;

    /** For each pivot, the rest of its row, divided by the pivot's coefficient. */
    private final Map<K, Map<K, T>> tails = new HashMap<>();

    public Echelon(Comparator<? super K> order, Field<T> field) {
        this.order = order;
        this.field = field;
    }

    /** Subtracts a combination of the rows so far from a row, so that no pivot is left in it. */
    public NavigableMap<K, T> reduce(Map<K, T> row) {
        NavigableMap<K, T> pending = new TreeMap<>(order);
        NavigableMap<K, T> rest = new TreeMap<>(order);
        pending.putAll(row);
        for (var term = pending.pollLastEntry(); term != null; term = pending.pollLastEntry()) {
            T entry = field.normal(term.getValue());
            if (field.isZero(entry)) {
                continue;
            }
            Map<K, T> tail = tails.get(term.getKey());
            if (tail == null) {
                rest.put(term.getKey(), entry);
            } else {
                T factor = field.negate(entry);
                tail.forEach((key, value) -> pending.merge(key, field.times(value, factor), field::plus));
            }
        }
        return rest;
    }

    /** Adds a row and returns it reduced. The result is empty if the row follows from the earlier ones. */
    public NavigableMap<K, T> add(Map<K, T> row) {
        NavigableMap<K, T> rest = reduce(row);
        if (!rest.isEmpty()) {
            Map<K, T> tail = new HashMap<>(rest.headMap(rest.lastKey()));
            T inverse = field.inverse(rest.lastEntry().getValue());
            tail.replaceAll((key, value) -> field.times(value, inverse));
            tails.put(rest.lastKey(), tail);
        }
        return rest;
    }

    public boolean isPivot(K key) {
        return tails.containsKey(key);
    }
}
