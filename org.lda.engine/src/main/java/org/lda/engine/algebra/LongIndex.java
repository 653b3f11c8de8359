package org.lda.engine.algebra;

import java.util.Arrays;
import org.lda.engine.Internal;

/** Numbers keys 0, 1, 2, ... as they turn up. Boxed maps would take most of an elimination's time. */
@Internal
public final class LongIndex {
    public static final int ABSENT = -1;

    private long[] keys = new long[16];

    /** Open addressing; an entry is a number plus one. */
    private int[] table = new int[32];

    private int size;

    public int size() {
        return size;
    }

    public long key(int number) {
        return keys[number];
    }

    public int find(long key) {
        return table[place(key)] - 1;
    }

    /** The key's number, which is new if the key is. */
    public int number(long key) {
        int place = place(key);
        if (table[place] != 0) {
            return table[place] - 1;
        }
        keys[size] = key;
        table[place] = ++size;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            table = new int[4 * size];
            for (int number = 0; number < size; number++) {
                table[place(keys[number])] = number + 1;
            }
        }
        return size - 1;
    }

    private int place(long key) {
        int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(table.length - 1L));
        while (table[place] != 0 && keys[table[place] - 1] != key) {
            place = (place + 1) & (table.length - 1);
        }
        return place;
    }
}
