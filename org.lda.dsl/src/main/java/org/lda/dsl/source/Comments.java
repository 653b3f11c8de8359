package org.lda.dsl.source;

import java.util.List;
import java.util.regex.Pattern;

/** Finds comments without parsing, which the language allows because it has no strings. */
public final class Comments {
    /** A comment that is never closed runs to the end. */
    public static final Pattern PATTERN = Pattern.compile("//[^\r\n]*|/\\*(?s:.*?)(?:\\*/|\\z)");

    private Comments() {}

    public static List<Range> in(String text) {
        return PATTERN.matcher(text)
                .results()
                .map(match -> new Range(match.start(), match.end()))
                .toList();
    }

    /** Whether one has begun before an offset and goes on after it. */
    public static boolean surround(String text, int offset) {
        return in(text).stream().anyMatch(comment -> comment.start() < offset && offset < comment.end());
    }
}
