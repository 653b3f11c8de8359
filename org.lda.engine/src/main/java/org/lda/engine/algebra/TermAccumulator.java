package org.lda.engine.algebra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sums packed terms that arrive in any order, in a hash table without boxing. */
final class TermAccumulator {
    private static final long FREE = -1;

    private final Packing packing;
    /** Exponent word and coefficient side by side, so that a term costs one cache miss. */
    private long[] slots;

    private int size;
    private boolean overflowed;

    TermAccumulator(Packing packing, int expectedSize) {
        this.packing = packing;
        this.slots = freeSlots(Integer.highestOneBit(Math.max(4, expectedSize)) * 8);
    }

    void add(long word, long coefficient) {
        int slot = slotOf(word);
        if (slots[slot] == FREE) {
            overflowed |= !packing.isValid(word);
            slots[slot] = word;
            slots[slot + 1] = coefficient;
            if (++size * 4 > slots.length) {
                grow();
            }
        } else {
            long sum = slots[slot + 1] + coefficient;
            overflowed |= !PackedPolynomial.fits(sum);
            slots[slot + 1] = sum;
        }
    }

    /** The sum; null if an exponent or a coefficient outgrew its word on the way. */
    @Nullable
    PackedPolynomial result() {
        if (overflowed) {
            return null;
        }
        long[] ascending = new long[size];
        int count = 0;
        for (int slot = 0; slot < slots.length; slot += 2) {
            if (slots[slot] != FREE && slots[slot + 1] != 0) {
                ascending[count++] = slots[slot];
            }
        }
        Arrays.sort(ascending, 0, count);
        long[] words = new long[count];
        long[] coefficients = new long[count];
        for (int i = 0; i < count; i++) {
            words[i] = ascending[count - 1 - i];
            coefficients[i] = slots[slotOf(words[i]) + 1];
        }
        return new PackedPolynomial(packing, words, coefficients);
    }

    private int slotOf(long word) {
        int mask = slots.length - 2;
        int slot = (int) ((word * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask)) & mask;
        while (slots[slot] != word && slots[slot] != FREE) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] old = slots;
        slots = freeSlots(old.length * 2);
        for (int from = 0; from < old.length; from += 2) {
            if (old[from] != FREE) {
                int to = slotOf(old[from]);
                slots[to] = old[from];
                slots[to + 1] = old[from + 1];
            }
        }
    }

    private static long[] freeSlots(int length) {
        long[] slots = new long[length];
        Arrays.fill(slots, FREE);
        return slots;
    }
}
