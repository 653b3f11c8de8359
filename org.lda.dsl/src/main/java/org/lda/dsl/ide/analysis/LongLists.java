package org.lda.dsl.ide.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lda.dsl.text.Comments;
import org.lda.dsl.text.Range;

/** Finds the stretches of long commands, such as a table's integrals, that do not matter at one place. */
final class LongLists {
    private record Comma(int offset, int depth) {}

    /** A shorter list takes no time worth saving. */
    private static final int LEAST_COMMAS = 1_000;

    private static final Pattern SIGN = Pattern.compile(Comments.PATTERN + "|[{};,()\\[\\]]");

    private LongLists() {}

    /** Each runs from one comma between elements up to another, so that the text without it is still well formed. */
    static List<Range> awayFrom(String text, int offset) {
        List<Range> stretches = new ArrayList<>();
        List<Comma> commas = new ArrayList<>();
        int depth = 0;
        boolean isInBlock = false;
        for (Matcher match = SIGN.matcher(text); match.find(); ) {
            char sign = text.charAt(match.start());
            switch (sign) {
                case '(', '[' -> depth++;
                case ')', ']' -> depth--;
                case ',' -> commas.add(new Comma(match.start(), depth));
                case '{', '}', ';' -> {
                    if (sign == ';' && !isInBlock) {
                        stretches.addAll(awayFrom(commas, depth, offset));
                    }
                    isInBlock = sign == ';' ? isInBlock : sign == '{';
                    commas.clear();
                    depth = 0;
                }
                default -> {
                    /* A comment or a path. */
                }
            }
        }
        stretches.addAll(awayFrom(commas, depth, offset));
        return stretches;
    }

    /** A bracket at the offset may be open yet, so behind it the level of the elements is the one at the end. */
    private static List<Range> awayFrom(List<Comma> commas, int lastDepth, int offset) {
        if (commas.size() < LEAST_COMMAS) {
            return List.of();
        }
        List<Comma> before = commas.stream()
                .filter(comma -> comma.offset() < offset && comma.depth() == 0)
                .toList();
        List<Comma> after = commas.stream()
                .filter(comma -> comma.offset() > offset && comma.depth() == lastDepth)
                .toList();
        // One neighbour stays on each side.
        return Stream.of(
                        before.subList(0, Math.max(0, before.size() - 1)),
                        after.subList(Math.min(1, after.size()), after.size()))
                .filter(side -> side.size() > 1)
                .map(side -> new Range(
                        side.get(0).offset(), side.get(side.size() - 1).offset()))
                .toList();
    }
}
