package org.lda.engine.algebra;

import java.io.Serializable;
import java.util.Arrays;
import org.lda.engine.Internal;

/** A growing list of integers without boxing. */
@SuppressWarnings("serial") // Only the same build reads it.
@Internal
public final class IntList implements Serializable {
    private int[] entries = new int[8];
    private int size;

    public int size() {
        return size;
    }

    public int get(int position) {
        return entries[position];
    }

    public void set(int position, int entry) {
        entries[position] = entry;
    }

    public void add(int entry) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, size + size / 2);
        }
        entries[size++] = entry;
    }

    public int removeLast() {
        return entries[--size];
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(entries, size);
    }
}
