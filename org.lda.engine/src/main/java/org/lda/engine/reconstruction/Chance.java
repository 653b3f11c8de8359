package org.lda.engine.reconstruction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The primes and points of one computation, in a fixed sequence, so that its output can be reproduced. */
public class Chance {
    /** Far from any power of two, near which a user's own numbers might lie. */
    private static final long START = 0x7A3C_91E5_6B2D_F047L;

    private static final List<PrimeField> FIELDS = new ArrayList<>();

    private final SplittableRandom random = new SplittableRandom(START);
    private int fieldsUsed;

    /** One that has not been used yet. */
    public PrimeField nextField() {
        return field(fieldsUsed++);
    }

    public long nextElement(PrimeField field) {
        return random.nextLong(1, field.prime());
    }

    public final long[] nextPoint(PrimeField field, int size) {
        long[] point = new long[size];
        for (int i = 0; i < size; i++) {
            point[i] = nextElement(field);
        }
        return point;
    }

    private static synchronized PrimeField field(int position) {
        while (FIELDS.size() <= position) {
            long last = FIELDS.isEmpty() ? START : FIELDS.get(FIELDS.size() - 1).prime();
            FIELDS.add(
                    new PrimeField(BigInteger.valueOf(last).nextProbablePrime().longValueExact()));
        }
        return FIELDS.get(position);
    }
}
