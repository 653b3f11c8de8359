package org.lda.dsl.ide.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Comments;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Lines;
import org.lda.dsl.text.Range;

/**
 * A file reduced to what one statement needs, for features that cannot wait for the whole file to be analysed. Other
 * commands, the bodies of unrelated systems and the far elements of a long list are replaced by spaces. So all offsets
 * stay valid, and the time of the analysis no longer grows with the file.
 *
 * @param statement the range of the statement with the space before it; of a long one, only the part that was kept
 */
public record Focus(SourceFile file, Range statement) {
    /**
     * One top-level statement.
     *
     * @param head the words before its first brace
     * @param removable the part that can be blanked out unless the statement in focus depends on it
     */
    private record Piece(Range range, List<String> head, Range removable) {}

    private static final Pattern BOUNDARY = Pattern.compile(Comments.PATTERN + "|[{};]");
    private static final Pattern NO_WORD = Pattern.compile(Comments.PATTERN + "|\\s++|[^\\p{L}\\p{M}\\p{N}_]");

    public static Focus on(String text, int offset) {
        return on(text, offset, SourceFile::of);
    }

    private static Focus on(String text, int offset, Function<String, SourceFile> reader) {
        char[] characters = text.toCharArray();
        List<Range> far = LongLists.awayFrom(text, offset);
        far.forEach(stretch -> blank(characters, stretch));
        List<Piece> pieces = pieces(new String(characters));
        Piece focused = pieces.stream()
                .filter(piece -> offset < piece.range().end())
                .findFirst()
                .orElse(pieces.get(pieces.size() - 1));
        Set<Piece> needed = new HashSet<>(Set.of(focused));
        Set<String> mentioned = new HashSet<>(focused.head());
        for (int known = 0; known < needed.size(); ) {
            known = needed.size();
            for (Piece piece : pieces) {
                if (piece.head().size() > 1
                        && Set.of("system", "pde").contains(piece.head().get(0))
                        && mentioned.contains(piece.head().get(1))
                        && needed.add(piece)) {
                    mentioned.addAll(piece.head());
                }
            }
        }
        pieces.stream().filter(piece -> !needed.contains(piece)).forEach(piece -> blank(characters, piece.removable()));
        return new Focus(reader.apply(new String(characters)), between(far, offset, focused.range()));
    }

    private static Range between(List<Range> gaps, int offset, Range statement) {
        int start = statement.start();
        int end = statement.end();
        for (Range gap : gaps) {
            if (gap.end() <= offset) {
                start = Math.max(start, gap.end());
            } else {
                end = Math.min(end, gap.start());
            }
        }
        return new Range(start, end);
    }

    /**
     * Estimates the diagnostics after an edit by checking only the edited statement, and keeping the old diagnostics of
     * the rest. The result is empty if nothing changed, or if the edit reaches beyond one statement.
     */
    public static Optional<List<Diagnostic>> preview(SourceFile before, String text) {
        int start = Arrays.mismatch(before.text().toCharArray(), text.toCharArray());
        if (start < 0) {
            return Optional.empty();
        }
        Focus focus = on(text, start, before::edited);
        Range edited = focus.statement();
        if (!before.text().endsWith(text.substring(edited.end()))) {
            return Optional.empty();
        }
        int growth = text.length() - before.text().length();
        Lines lines = focus.file().lines();
        List<Diagnostic> found = new ArrayList<>(focus.file().diagnostics());
        // A name may only seem unused because its uses were blanked out.
        found.removeIf(fresh -> fresh.code().equals(Codes.UNUSED)
                || !edited.touches(fresh.range().start()));
        for (Diagnostic old : before.diagnostics()) {
            if (old.range().end() <= edited.start()) {
                found.add(old);
            } else if (old.range().start() + growth > edited.end()) {
                found.add(lines.diagnostic(
                        old.isError(),
                        old.code(),
                        old.message(),
                        new Range(old.range().start() + growth, old.range().end() + growth)));
            }
        }
        return Optional.of(found);
    }

    /** Cuts at each semicolon and closing brace of the top level. The last piece is the rest, which may be empty. */
    private static List<Piece> pieces(String text) {
        List<Piece> pieces = new ArrayList<>();
        int start = 0;
        int body = -1;
        for (Matcher boundary = BOUNDARY.matcher(text); boundary.find(); ) {
            char sign = text.charAt(boundary.start());
            if (sign == '{' && body < 0) {
                body = boundary.end();
            } else if (sign == '}' || (sign == ';' && body < 0)) {
                pieces.add(piece(text, new Range(start, boundary.end()), body));
                start = boundary.end();
                body = -1;
            }
        }
        Range rest = new Range(start, text.length());
        pieces.add(new Piece(rest, piece(text, rest, -1).head(), rest));
        return pieces;
    }

    private static Piece piece(String text, Range range, int body) {
        List<String> head = NO_WORD.splitAsStream(text.substring(range.start(), body < 0 ? range.end() : body))
                .filter(word -> !word.isEmpty())
                .toList();
        Range removable =
                switch (head.isEmpty() ? "" : head.get(0)) {
                    case "ring", "ranking", "family" -> new Range(range.end(), range.end());
                    case "system", "pde" -> body < 0 ? range : new Range(body, range.end() - 1);
                    default -> range;
                };
        return new Piece(range, head, removable);
    }

    private static void blank(char[] characters, Range range) {
        for (int i = range.start(); i < range.end(); i++) {
            if (characters[i] != '\n' && characters[i] != '\r') {
                characters[i] = ' ';
            }
        }
    }
}
