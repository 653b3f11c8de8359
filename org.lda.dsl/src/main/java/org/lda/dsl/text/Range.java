package org.lda.dsl.text;

/** The characters of a text from {@code start} up to, but without, {@code end}. */
public record Range(int start, int end) {
    public int length() {
        return end - start;
    }

    /** Tells whether a caret at the offset is in the range or at one of its ends. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean covers(Range other) {
        return start <= other.start && other.end <= end;
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
