package org.lda.dsl.ide.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lda.dsl.text.Comments;
import org.lda.dsl.text.Range;

/** Finds the parts of long lists, such as the integrals of a table, that can be ignored when editing at one place. */
final class LongLists {
    private record Comma(int offset, int depth) {}

    /** Shorter lists are parsed so quickly that nothing is worth leaving out. */
    private static final int LEAST_COMMAS = 1_000;

    private static final Pattern SIGN = Pattern.compile(Comments.PATTERN + "|[{};,()\\[\\]]");

    private LongLists() {}

    /**
     * Returns ranges that run from one comma of a list to another, so that the text without them is still well formed.
     */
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
                    // The match is a comment or a path, whose signs do not count.
                }
            }
        }
        stretches.addAll(awayFrom(commas, depth, offset));
        return stretches;
    }

    /**
     * The user may not have closed a bracket at the offset yet. So after the offset, the commas between elements are
     * those at the depth that the statement ends with.
     */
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
