package org.lda.engine;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Immutable sets and maps that keep the order in which they were filled. Java's own, such as those of Set.copyOf, have
 * another order in each process, and then so has the work that is counted against a budget.
 */
@Internal
public final class Ordered {
    private Ordered() {}

    public static <T> Set<T> copyOf(Collection<? extends T> elements) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(elements));
    }

    public static <K, V> Map<K, V> copyOf(Map<K, V> entries) {
        if (entries.size() == 1) {
            // Most products have one factor, and this takes a tenth of the memory.
            Map.Entry<K, V> only = entries.entrySet().iterator().next();
            return Map.of(only.getKey(), only.getValue());
        }
        return Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }
}
