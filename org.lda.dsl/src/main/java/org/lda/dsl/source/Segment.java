package org.lda.dsl.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lda.dsl.text.Comments;
import org.lda.dsl.text.Range;

/**
 * The text of one statement, found from semicolons and braces alone. After a syntax error the parser can only guess
 * where the next statement starts, but a segment can be parsed by itself.
 *
 * @param range without the spaces and comments in front, unless the segment has nothing else
 * @param code the text without comments
 */
record Segment(Range range, String code) {
    private static final Pattern BOUNDARY = Pattern.compile(Comments.PATTERN + "|[{};]");
    private static final Pattern SPACE = Pattern.compile("(?=/[/*])(?:" + Comments.PATTERN + ")|\\s++");

    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+";
    /** A declaration's name follows its keyword, or a misspelt keyword at the start of a text with a body. */
    private static final Pattern DECLARED = Pattern.compile(
            "(?:\\b(?:ring|ranking|system|family|pde)|^" + NAME + "(?=[^{;]*+\\{))\\s++(?=(" + NAME + "))");
    /**
     * No clause, equation or ending of a command starts with these words. Only the start counts, because a clause without
     * its semicolon takes the next command into its segment.
     */
    private static final Pattern COMMAND = Pattern.compile(
            "(?:reduce|expand|eliminate|limit|recurrence|closed)\\s|" + NAME + "(?:\\s++" + NAME + ")??\\s++of\\s");

    /** Every command has one of these words. */
    private static final Pattern PART_OF_COMMAND =
            Pattern.compile("\\b(?:reduce|expand|eliminate|limit|recurrence|closed|of|by)\\b");

    /** Empty if a closing brace has no opening one, since it is then unknown which declaration has ended too early. */
    static List<Segment> of(String text) {
        List<Segment> segments = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (Matcher boundary = BOUNDARY.matcher(text); boundary.find(); ) {
            char sign = text.charAt(boundary.start());
            depth += sign == '{' ? 1 : sign == '}' ? -1 : 0;
            if (depth < 0) {
                return List.of();
            }
            if (depth == 0 && (sign == '}' || sign == ';')) {
                segments.add(between(text, start, boundary.end()));
                start = boundary.end();
            }
        }
        segments.add(between(text, start, text.length()));
        return segments;
    }

    private static Segment between(String text, int start, int end) {
        int first = start;
        Matcher space = SPACE.matcher(text);
        while (space.region(first, end).lookingAt()) {
            first = space.end();
        }
        Range range = new Range(first == end ? start : first, end);
        return new Segment(range, Comments.without(range.in(text)).strip());
    }

    /** The names that it may have been meant to declare. */
    List<String> declaredNames() {
        return DECLARED.matcher(code).results().map(match -> match.group(1)).toList();
    }

    boolean looksLikeCommand() {
        return !DECLARED.matcher(code).lookingAt() && COMMAND.matcher(code).lookingAt();
    }

    /** False only where it surely holds no command, so that the commands behind it can still be counted. */
    boolean mayHoldCommands() {
        return !isEmptyStatement()
                && !(DECLARED.matcher(code).lookingAt()
                        && code.endsWith("}")
                        && !PART_OF_COMMAND.matcher(code).find());
    }

    /** Whether it may belong to the statement before it, as an equation behind a closing brace does. */
    boolean mayContinueStatement() {
        return !isEmptyStatement() && !DECLARED.matcher(code).lookingAt() && !looksLikeCommand();
    }

    /** Such as the semicolon that a C programmer puts behind a brace. */
    boolean isEmptyStatement() {
        return code.equals(";");
    }
}
