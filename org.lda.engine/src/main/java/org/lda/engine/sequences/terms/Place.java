package org.lda.engine.sequences.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A value for each integer variable, in the variables. */
public record Place(List<Affine> values) {
    public Place {
        values = List.copyOf(values);
    }

    /** Where each variable stands for itself. */
    public static Place identity(int variables) {
        return new Place(IntStream.range(0, variables)
                .mapToObj(i -> Affine.variable(variables, i))
                .toList());
    }

    public Affine get(int variable) {
        return values.get(variable);
    }

    public Place with(int variable, Affine value) {
        List<Affine> changed = new ArrayList<>(values);
        changed.set(variable, value);
        return new Place(changed);
    }

    public Place with(int variable, long value) {
        return with(variable, Affine.of(values.size(), value));
    }

    public Place shifted(int variable, long steps) {
        return with(variable, get(variable).plus(steps));
    }
}
