package org.lda.engine.algebra.finite;

import java.math.BigInteger;
import org.lda.engine.algebra.generic.Field;

/** A prime field for matrices and series. Its elements are boxed, so hot loops use the {@link PrimeField} itself. */
public record Residues(PrimeField field) implements Field<Long> {
    @Override
    public Long of(BigInteger integer) {
        return field.of(integer);
    }

    @Override
    public Long plus(Long a, Long b) {
        return field.plus(a, b);
    }

    @Override
    public Long negate(Long a) {
        return field.minus(0, a);
    }

    @Override
    public Long times(Long a, Long b) {
        return field.times(a, b);
    }

    @Override
    public Long inverse(Long a) {
        return field.inverse(a);
    }

    @Override
    public boolean isZero(Long a) {
        return a == 0;
    }
}
