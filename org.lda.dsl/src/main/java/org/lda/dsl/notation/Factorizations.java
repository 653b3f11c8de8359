package org.lda.dsl.notation;

import java.util.HashMap;
import java.util.Map;
import org.lda.engine.algebra.Factorization;
import org.lda.engine.algebra.Polynomial;

/** Remembers factorisations, since denominators repeat and one result may be printed in several notations. */
final class Factorizations {
    private final Map<Polynomial, Factorization> known = new HashMap<>();

    Factorization of(Polynomial polynomial) {
        return known.computeIfAbsent(polynomial, Factorization::of);
    }
}
