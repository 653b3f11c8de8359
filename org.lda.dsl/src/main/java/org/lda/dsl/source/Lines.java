package org.lda.dsl.source;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lines and columns of a text with any kind of line end. Both count from 1. */
public final class Lines {
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        this.starts = IntStream.concat(
                        IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
                .toArray();
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The offset at which the line of the given offset starts. */
    public int lineStart(int offset) {
        return starts[lineOf(offset) - 1];
    }

    public Diagnostic diagnostic(boolean isError, String code, String message, Range range) {
        int column = text.codePointCount(lineStart(range.start()), range.start()) + 1;
        return new Diagnostic(isError, code, message, range, lineOf(range.start()), column);
    }
}
