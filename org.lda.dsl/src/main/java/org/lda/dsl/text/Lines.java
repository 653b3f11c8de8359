package org.lda.dsl.text;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds lines and columns in a text with any kind of line end. Both count from 1. */
public final class Lines {
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    private final String text;
    private final String delimiter;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        this.delimiter = LINE_END.matcher(text)
                .results()
                .findFirst()
                .map(MatchResult::group)
                .orElse("\n");
        this.starts = IntStream.concat(
                        IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Returns the offset at which the line of the given offset starts. */
    public int lineStart(int offset) {
        return starts[lineOf(offset) - 1];
    }

    /**
     * Returns a line without its line end. A number below 1 gives the first line, and one that is too large the end of
     * the text.
     */
    public Range line(long number) {
        if (number > starts.length) {
            return new Range(text.length(), text.length());
        }
        int start = starts[(int) Math.max(0, number - 1)];
        Matcher end = LINE_END.matcher(text);
        return new Range(start, end.find(start) ? end.start() : text.length());
    }

    /** Returns the spaces and tabs that start the line of an offset. */
    public String indentation(int offset) {
        int start = lineStart(offset);
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** Returns the first line end in the text, so that inserted lines can use the same. */
    public String delimiter() {
        return delimiter;
    }

    /** Extends a range to whole lines, including the line end of the last. */
    public Range wholeLines(Range range) {
        int last = lineOf(range.end());
        return new Range(lineStart(range.start()), last < starts.length ? starts[last] : text.length());
    }

    public boolean spansLineOf(Range range, int offset) {
        return lineOf(range.start()) <= lineOf(offset) && lineOf(offset) <= lineOf(range.end());
    }

    public Diagnostic diagnostic(boolean isError, String code, String message, Range range) {
        int column = text.codePointCount(lineStart(range.start()), range.start()) + 1;
        return new Diagnostic(isError, code, message, range, lineOf(range.start()), column);
    }

    /** Cuts a text to at most this many characters. If it was longer, the last of them is an ellipsis. */
    public static String abridged(String text, int width) {
        return text.codePointCount(0, text.length()) <= width
                ? text
                : text.substring(0, text.offsetByCodePoints(0, width - 1)) + "…";
    }
}
