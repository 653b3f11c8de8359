package org.lda.engine.checkpoint.format1;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.checkpoint.Checkpoint;
import org.lda.engine.checkpoint.Digest;

/**
 * A black box that computes only the values which its checkpoint lacks. The points follow from the input, so a resumed
 * run asks for the same ones.
 */
public record SavedProbes(BlackBox box, Checkpoint checkpoint) implements BlackBox {
    /** A kill loses at most one unfinished record of this many points, besides what was not saved yet. */
    private static final int POINTS_IN_A_RECORD = 256;

    @Override
    public int variables() {
        return box.variables();
    }

    @Override
    public int functions() {
        return box.functions();
    }

    @Override
    public boolean mayDependOn(int variable) {
        return box.mayDependOn(variable);
    }

    @Override
    public Probe in(PrimeField field, BitSet wanted) {
        Probe probe = box.in(field, wanted);
        int[] functions = wanted.stream().toArray();
        return points -> {
            long[][] values = new long[points.length][];
            for (int from = 0; from < points.length; from += POINTS_IN_A_RECORD) {
                long[][] some = Arrays.copyOfRange(points, from, Math.min(points.length, from + POINTS_IN_A_RECORD));
                System.arraycopy(answer(probe, field, functions, some), 0, values, from, some.length);
            }
            return values;
        };
    }

    private long[][] answer(Probe probe, PrimeField field, int[] wanted, long[][] points) {
        ByteBuffer question = question(field, wanted, points);
        Optional<LongBuffer> known = checkpoint.find(() -> question);
        long[][] values = known.isPresent() ? new long[points.length][functions()] : probe.at(points);
        LongBuffer record = known.orElseGet(() -> LongBuffer.allocate(points.length * wanted.length));
        for (long[] atPoint : values) {
            for (int function : wanted) {
                if (known.isPresent()) {
                    atPoint[function] = record.get();
                } else {
                    record.put(atPoint[function]);
                }
            }
        }
        if (known.isEmpty()) {
            checkpoint.add(() -> question, record.array());
        }
        return values;
    }

    static ByteBuffer question(PrimeField field, int[] wanted, long[][] points) {
        Digest digest = new Digest().add(field.prime()).add(wanted);
        Arrays.stream(points).flatMapToLong(Arrays::stream).forEach(digest::add);
        return ByteBuffer.wrap(digest.finish());
    }
}
