package org.lda.dsl.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Basis;

/** The bases used last, under the meaning of their systems: a renamed or reformatted system is not computed again. */
public final class BasisCache {
    private static final int CAPACITY = 32;

    private final Map<LinearSystem, Basis> bases = new LinkedHashMap<>(CAPACITY, 0.75f, true);

    Optional<Basis> get(LinearSystem system) {
        return Optional.ofNullable(bases.get(system));
    }

    void put(Basis basis) {
        bases.put(basis.system(), basis);
        if (bases.size() > CAPACITY) {
            bases.remove(bases.keySet().iterator().next());
        }
    }

    void clear() {
        bases.clear();
    }
}
