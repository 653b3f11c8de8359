package org.lda.dsl.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds comments without parsing. */
public final class Comments {
    /**
     * Matches a comment or a quoted path, inside which signs mean nothing. A comment that is never closed runs to the
     * end.
     */
    public static final Pattern PATTERN =
            Pattern.compile("//[^\r\n\u0085\u2028\u2029]*|/\\*(?s:.*?)(?:\\*/|\\z)|\"[^\"\r\n]*\"?");

    private Comments() {}

    public static List<Range> in(String text) {
        return PATTERN.matcher(text)
                .results()
                .filter(match -> isComment(text, match))
                .map(match -> new Range(match.start(), match.end()))
                .toList();
    }

    /** Tells whether a block comment may start or end on the lines of a range. */
    public static boolean delimitedNear(String text, Range range) {
        int end = text.indexOf('\n', range.end());
        String lines = text.substring(text.lastIndexOf('\n', range.start() - 1) + 1, end < 0 ? text.length() : end);
        return lines.contains("/*") || lines.contains("*/");
    }

    /** Replaces each comment by a space. */
    public static String without(String text) {
        return PATTERN.matcher(text).replaceAll(match -> isComment(text, match) ? " " : "$0");
    }

    private static boolean isComment(String text, MatchResult match) {
        return text.charAt(match.start()) == '/';
    }
}
