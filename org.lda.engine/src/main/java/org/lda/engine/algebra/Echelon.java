package org.lda.engine.algebra;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gaussian elimination over the rational functions, on sparse rows. The highest key of a row is its pivot. */
public final class Echelon<K> {
    private final Comparator<? super K> order;

    /** Each row divided by its pivot's coefficient, and without the pivot. */
    private final Map<K, Map<K, Coefficient>> tails = new HashMap<>();

    private final FractionArithmetic arithmetic;

    public Echelon(Comparator<? super K> order) {
        this(order, FractionArithmetic.EXPANDING);
    }

    public Echelon(Comparator<? super K> order, FractionArithmetic arithmetic) {
        this.order = order;
        this.arithmetic = arithmetic;
    }

    /** The row without pivots that differs from the given one by a combination of the rows so far. */
    public NavigableMap<K, Coefficient> reduce(Map<K, Coefficient> row) {
        NavigableMap<K, Coefficient> pending = new TreeMap<>(order);
        NavigableMap<K, Coefficient> rest = new TreeMap<>(order);
        pending.putAll(row);
        for (var term = pending.pollLastEntry(); term != null; term = pending.pollLastEntry()) {
            Map<K, Coefficient> tail = tails.get(term.getKey());
            if (!term.getValue().isZero() && tail == null) {
                rest.put(term.getKey(), term.getValue());
            } else if (!term.getValue().isZero() && tail != null) {
                Coefficient factor = term.getValue().negate();
                tail.forEach((key, value) -> pending.merge(key, arithmetic.times(value, factor), arithmetic::plus));
            }
        }
        return rest;
    }

    /** Returns the reduced row, which is empty if it follows from the earlier ones. */
    public NavigableMap<K, Coefficient> add(Map<K, Coefficient> row) {
        NavigableMap<K, Coefficient> rest = reduce(row);
        if (!rest.isEmpty()) {
            Map<K, Coefficient> tail = new HashMap<>(rest.headMap(rest.lastKey()));
            Coefficient inverse = rest.lastEntry().getValue().inverse();
            tail.replaceAll((key, value) -> arithmetic.times(value, inverse));
            tails.put(rest.lastKey(), tail);
        }
        return rest;
    }

    public boolean isPivot(K key) {
        return tails.containsKey(key);
    }
}
