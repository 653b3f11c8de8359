package org.lda.engine.sequences.normal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.SequenceException;

/** The terms of a formula in one index. Each is computed directly from the formula, so they can check a recurrence. */
public final class DirectTerms {
    private final Formula formula;
    private final Normaliser point;
    private final Map<Long, Optional<NormalForm>> terms = new HashMap<>();

    public DirectTerms(Formula formula, SystemValues values) {
        this.formula = formula;
        this.point = new Normaliser(values, Chamber.point(values.field()), false);
    }

    /** Returns a term, or nothing if the formula has no value at that index. */
    public Optional<NormalForm> term(long index) {
        return terms.computeIfAbsent(index, key -> {
            try {
                return Optional.of(point.of(formula, point.field.atIndex(index)));
            } catch (SequenceException error) {
                if (error.kind() != SequenceException.Kind.UNDEFINED
                        && error.kind() != SequenceException.Kind.UNREACHABLE) {
                    throw error;
                }
                return Optional.empty();
            }
        });
    }
}
