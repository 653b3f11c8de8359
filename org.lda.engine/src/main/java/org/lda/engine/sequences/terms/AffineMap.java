package org.lda.engine.sequences.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A substitution that replaces each integer variable by an affine form, such as n by n + 1 and k by 0. */
public record AffineMap(List<AffineForm> values) {
    public AffineMap {
        values = List.copyOf(values);
    }

    /** Returns the substitution that changes nothing. */
    public static AffineMap identity(int variables) {
        return new AffineMap(IntStream.range(0, variables)
                .mapToObj(i -> AffineForm.variable(variables, i))
                .toList());
    }

    public AffineForm get(int variable) {
        return values.get(variable);
    }

    public AffineMap with(int variable, AffineForm value) {
        List<AffineForm> changed = new ArrayList<>(values);
        changed.set(variable, value);
        return new AffineMap(changed);
    }

    public AffineMap with(int variable, long value) {
        return with(variable, AffineForm.of(values.size(), value));
    }

    public AffineMap shifted(int variable, long steps) {
        return with(variable, get(variable).plus(steps));
    }
}
