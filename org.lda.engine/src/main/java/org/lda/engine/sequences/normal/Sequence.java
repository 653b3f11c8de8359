package org.lda.engine.sequences.normal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.SequenceException;

/** The terms of a formula in one index, each computed from its definition. */
public final class Sequence {
    private final Formula formula;
    private final Normaliser point;
    private final Map<Long, Optional<Form>> terms = new HashMap<>();

    public Sequence(Formula formula, Values values) {
        this.formula = formula;
        this.point =
                new Normaliser(values, Region.point(values.scalars()), false);
    }

    /** Empty where the formula has no value. */
    public Optional<Form> term(long index) {
        return terms.computeIfAbsent(index, key -> {
            try {
                return Optional.of(point.of(formula, point.scalars.atIndex(index)));
            } catch (SequenceException fault) {
                if (fault.kind() != SequenceException.Kind.UNDEFINED
                        && fault.kind() != SequenceException.Kind.UNREACHABLE) {
                    throw fault;
                }
                return Optional.empty();
            }
        });
    }
}
