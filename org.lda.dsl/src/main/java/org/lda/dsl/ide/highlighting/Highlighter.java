package org.lda.dsl.ide.highlighting;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Models;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.source.Tokens;
import org.lda.dsl.text.Comments;
import org.lda.dsl.text.Range;

/**
 * Classifies text for colouring. To keep up with typing it does not parse, but looks each word up among the roles that
 * the last analysis found. A word that some ring declares is coloured as that name everywhere, unless it stands where
 * only a keyword can.
 */
public record Highlighter(Set<String> keywords, Map<String, Style> roles) {
    public enum Style {
        KEYWORD,
        COMMENT,
        /** A path in quotes has this style too. */
        NUMBER,
        FUNCTION,
        INDEX,
        PARAMETER,
        OPERATOR
    }

    public record Span(Range range, Style style) {}

    /** An editor uses this until the first analysis has finished. */
    public static final Highlighter WITHOUT_WORDS = new Highlighter(Set.of(), Map.of());

    /**
     * In a longer text numbers stay plain, because they are nine in ten of a table's spans and the editor stores each
     * span.
     */
    private static final int LONGEST_WITH_NUMBERS = 200_000;

    private static final Pattern TOKEN =
            Pattern.compile("(?<comment>" + Comments.PATTERN + ")|(?<word>[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*)"
                    + "|(?<number>(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?)");

    /** Matches when another word follows. Two names never stand in a row, so the first word is then a keyword. */
    private static final Pattern BEFORE_WORD = Pattern.compile("\\s+(?!(?:by|in|from|at|to)\\b)[\\p{L}_]");

    public static Highlighter of(SourceFile file) {
        Map<String, Style> roles = new HashMap<>();
        for (RingDeclaration ring : Models.statements(file.model(), RingDeclaration.class)) {
            for (SymbolKind kind : SymbolKind.values()) {
                for (Symbol symbol : kind == SymbolKind.DERIVATIVE ? List.<Symbol>of() : Models.symbols(ring, kind)) {
                    roles.putIfAbsent(
                            symbol.getName(),
                            Models.isMomentum(symbol)
                                    ? Style.INDEX
                                    : Models.isFunction(symbol) ? Style.FUNCTION : Style.valueOf(kind.getName()));
                }
            }
        }
        return new Highlighter(ImmutableSet.copyOf(Tokens.keywords()), roles);
    }

    /** Returns the spans that overlap a range. */
    public List<Span> spans(String text, Range range) {
        List<Span> spans = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text).region(firstToken(text, range.start()), text.length());
                token.find() && token.start() < range.end(); ) {
            if (token.end() > range.start()) {
                Style style = token.start("word") >= 0
                        ? styleOfWord(token.group(), text, token.end())
                        : token.start("comment") >= 0 && text.charAt(token.start()) == '/'
                                ? Style.COMMENT
                                : Style.NUMBER;
                if (style != null && (style != Style.NUMBER || text.length() <= LONGEST_WITH_NUMBERS)) {
                    spans.add(new Span(new Range(token.start(), token.end()), style));
                }
            }
        }
        return spans;
    }

    /** Finds where to start reading: at the line of the offset, or at a comment that reaches into that line. */
    private static int firstToken(String text, int offset) {
        int line = text.lastIndexOf('\n', offset - 1) + 1;
        int opening = text.lastIndexOf("/*", line);
        for (Matcher comment = Comments.PATTERN.matcher(text);
                opening >= 0 && comment.find() && comment.start() < line; ) {
            if (comment.end() > line) {
                return comment.start();
            }
            opening = comment.end() > opening ? -1 : opening;
        }
        return line;
    }

    private @Nullable Style styleOfWord(String word, String text, int end) {
        Style role = roles.get(word);
        boolean isKeyword = keywords.contains(word)
                && (role == null
                        || BEFORE_WORD.matcher(text).region(end, text.length()).lookingAt());
        return isKeyword ? Style.KEYWORD : role;
    }
}
