package org.lda.dsl.formula;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.lda.dsl.readback.Reader;
import org.lda.engine.LimitExceededException;

/** A growing text in UTF-8. It is always followed by the zero bytes that a {@link Reader} needs as padding. */
public final class Utf8Buffer {
    /** Java's arrays end a little below 2^31. */
    private static final int LONGEST = Integer.MAX_VALUE - 16;

    private static final int LINE = 100;
    private static final byte[] LINE_BREAK = "\n    ".getBytes(StandardCharsets.UTF_8);

    private byte[] bytes = new byte[64];
    private int length;

    static Utf8Buffer of(String text) {
        Utf8Buffer characters = new Utf8Buffer();
        characters.append(text);
        return characters;
    }

    void append(char ascii) {
        reserve(1);
        bytes[length++] = (byte) ascii;
    }

    void appendSpaced(char ascii) {
        reserve(3);
        bytes[length] = ' ';
        bytes[length + 1] = (byte) ascii;
        bytes[length + 2] = ' ';
        length += 3;
    }

    void append(String text) {
        append(text.getBytes(StandardCharsets.UTF_8));
    }

    void append(byte[] more) {
        append(more, 0, more.length);
    }

    void append(byte[] more, int from, int to) {
        reserve(to - from);
        System.arraycopy(more, from, bytes, length, to - from);
        length += to - from;
    }

    /** Returns a copy whose long lines are broken, before a plus or minus sign or after a comma. */
    public Utf8Buffer wrapped() {
        Utf8Buffer wrapped = new Utf8Buffer();
        wrapped.reserve(length + length / 16);
        int start = 0;
        for (int at = LINE + 1; at + 2 < length; at++) {
            if (bytes[at] == ' '
                    && (bytes[at - 1] == ','
                            || ((bytes[at + 1] == '+' || bytes[at + 1] == '-') && bytes[at + 2] == ' '))) {
                wrapped.append(bytes, start, at);
                wrapped.append(LINE_BREAK);
                start = at + 1;
                at += LINE;
            }
        }
        wrapped.append(bytes, start, length);
        return wrapped;
    }

    /** Returns the buffer's own array, which is longer than the text and must not be changed. */
    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, length);
    }

    private void reserve(int more) {
        if (more > bytes.length - length - Reader.PADDING) {
            grow(more);
        }
    }

    private void grow(int more) {
        long needed = (long) length + more + Reader.PADDING;
        if (needed > LONGEST) {
            throw new LimitExceededException("A single formula is beyond the limit of 2 GB of text.");
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(LONGEST, Math.max(2L * bytes.length, needed)));
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }
}
