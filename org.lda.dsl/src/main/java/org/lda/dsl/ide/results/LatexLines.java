package org.lda.dsl.ide.results;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lda.dsl.answers.Printed;

/** A result's LaTeX as lines of pieces, between which a narrow window may break the line. */
public final class LatexLines {
    public record Line(boolean isNote, List<String> pieces) {}

    private static final int MOST_ENTRIES = 100;
    private static final int MOST_PIECES = 2_000;
    private static final int LONGEST_PIECE = 1_500;

    private static final int LONGEST_FUNCTION = 200;
    private static final Pattern LAST_FUNCTION = Pattern.compile("\\\\,\\p{L}\\([^(){}]*\\)$");

    private LatexLines() {}

    /** What is too long to typeset is named as left out. */
    public static List<Line> of(Printed display) {
        List<Line> lines = new ArrayList<>();
        int shown = 0;
        int pieces = 0;
        for (Printed.Entry entry : display.entries()) {
            List<String> terms = terms(entry.formula());
            if (!entry.label().isEmpty()) {
                terms.add(0, entry.label());
            }
            pieces += terms.size();
            if (shown == MOST_ENTRIES || pieces > MOST_PIECES) {
                lines.add(new Line(true, List.of(words((display.entries().size() - shown) + " more in the Text tab"))));
                break;
            }
            lines.add(new Line(false, terms));
            entry.notes().forEach(note -> lines.add(line(note)));
            shown++;
        }
        return lines;
    }

    private static Line line(Printed.Note note) {
        List<String> pieces = new ArrayList<>(List.of(words(note.label() + ":")));
        for (int i = 0; i < note.formulas().size(); i++) {
            pieces.addAll(
                    terms(note.formulas().get(i) + (i + 1 < note.formulas().size() ? "," : "")));
        }
        return new Line(true, pieces);
    }

    /** Cuts before each binary sign that is outside all brackets. */
    private static List<String> terms(String formula) {
        List<String> terms = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= formula.length(); i++) {
            if (i == formula.length() || (depth == 0 && isBinarySign(formula, i))) {
                // By itself a leading sign would be spaced as a unary one.
                String term = start == 0
                        ? formula.substring(0, i)
                        : formula.charAt(start + 1) + "\\;" + formula.substring(start + 3, i);
                terms.add(term.length() > LONGEST_PIECE ? outline(term, start > 0) : term);
                start = i;
            } else {
                depth += "({".indexOf(formula.charAt(i)) >= 0 ? 1 : ")}".indexOf(formula.charAt(i)) >= 0 ? -1 : 0;
            }
        }
        return terms;
    }

    /**
     * Shortens a term that is too long to its sign and its last function, so that the reader sees whose coefficient is
     * missing.
     */
    private static String outline(String term, boolean isSigned) {
        String sign = isSigned ? term.charAt(0) + "\\;" : "";
        Matcher function = LAST_FUNCTION.matcher(term.substring(term.length() - LONGEST_FUNCTION));
        return sign
                + (function.find()
                        ? words("[see the Text tab]") + function.group()
                        : words("[a long term: see the Text tab]"));
    }

    private static boolean isBinarySign(String formula, int at) {
        return at > 0
                && (formula.startsWith(" + ", at) || formula.startsWith(" - ", at) || formula.startsWith(" = ", at));
    }

    private static String words(String text) {
        return "\\textrm{" + text + "}";
    }
}
