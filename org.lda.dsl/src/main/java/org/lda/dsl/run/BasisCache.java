package org.lda.dsl.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.Reduction;
import org.lda.engine.involutive.Basis;

/** The bases used last, under the meaning of their systems: a renamed or reformatted system is not computed again. */
public final class BasisCache {
    private static final int CAPACITY = 32;

    private final Map<LinearSystem, Basis> bases = new LinkedHashMap<>(CAPACITY, 0.75f, true);

    private final Map<FamilySet, Reduction> reductions = new LinkedHashMap<>(CAPACITY, 0.75f, true);

    private final Map<List<Object>, StandardBasis> standardBases = new LinkedHashMap<>(CAPACITY, 0.75f, true);

    Optional<Basis> get(LinearSystem system) {
        return Optional.ofNullable(bases.get(system));
    }

    void put(Basis basis) {
        bases.put(basis.system(), basis);
        trim(bases);
    }

    Reduction reduction(FamilySet families, Supplier<Reduction> fresh) {
        return cached(reductions, families, fresh);
    }

    StandardBasis standardBasis(DifferenceSystem system, int bound, Supplier<StandardBasis> fresh) {
        return cached(standardBases, List.of(system, bound), fresh);
    }

    private static <K, V> V cached(Map<K, V> cache, K key, Supplier<V> fresh) {
        V value = cache.computeIfAbsent(key, absent -> fresh.get());
        trim(cache);
        return value;
    }

    private static void trim(Map<?, ?> cache) {
        if (cache.size() > CAPACITY) {
            cache.remove(cache.keySet().iterator().next());
        }
    }

    void clear() {
        bases.clear();
        reductions.clear();
        standardBases.clear();
    }
}
