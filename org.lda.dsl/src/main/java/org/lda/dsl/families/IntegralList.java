package org.lda.dsl.families;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Lines;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Shift;

/**
 * Reads lists of integrals as other programs write them: Kira's {@code F[1,0]} and {@code - [1,0]}, Mathematica's lists of
 * those, FIRE's {@code {1,{1,0}}} and {@code G[1,{1,0}]}, FeynCalc's {@code GLI[F,{1,0}]}, LiteRed's {@code j[F,1,0]}, and
 * LDA's own.
 */
public final class IntegralList {
    /** The family is a name, FIRE's number, or empty. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
    public record Item(String family, int[] powers, int line) {
        public boolean isNamed() {
            return Syntax.isName(family);
        }
    }

    /** Something in the list is no integral. */
    public static final class MalformedException extends Exception {
        private static final long serialVersionUID = 1L;

        private final int line;

        MalformedException(int line, String message) {
            super(message);
            this.line = line;
        }

        public int line() {
            return line;
        }
    }

    private static final int LONGEST_QUOTE = 60;
    /** Also Mathematica's assignments, contexts and continued lines, and invisible characters. */
    private static final Pattern COMMENT =
            Pattern.compile("(?m)^[ \\t]*+\\p{L}[\\p{L}\\p{N}]*+\\s*+:?=|\\b\\p{L}[\\p{L}\\p{N}]*+`|"
                    + "(?:#|//)[^\r\n]*|\\(\\*(?s:.*?)\\*\\)|\\\\(?=[\r\n])|[\\p{Z}\\p{Cf}&&[^ ]]");

    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+";
    private static final String FAMILY = "\\s*+\"?(" + NAME + "|[0-9]++)\"?\\s*+,\\s*+";
    private static final String POWERS = "([-+−0-9,\\s]++)";

    /** In each, the first group is the family, and the second the powers. */
    private static final List<Pattern> FORMS = Stream.of(
                    "(" + NAME + ")\\s*+\\[" + POWERS + "]",
                    "(" + NAME + ")\\s*+\\(" + POWERS + "\\)",
                    "(?:G|F|GLI)\\s*+\\[" + FAMILY + "\\{" + POWERS + "}\\s*+]",
                    "j\\s*+\\[" + FAMILY + POWERS + "]",
                    "\\{" + FAMILY + "\\{" + POWERS + "}\\s*+}",
                    "()\\{" + POWERS + "}",
                    "()\\[" + POWERS + "]")
            .map(Pattern::compile)
            .toList();

    private final String text;
    private final Lines lines;
    private final List<Matcher> forms;
    private final List<Item> items = new ArrayList<>();

    private IntegralList(String written) {
        // Offsets and lines stay.
        text = COMMENT.matcher(written).replaceAll(comment -> comment.group().replaceAll("[^\r\n]", " "));
        lines = new Lines(text);
        forms = FORMS.stream().map(form -> form.matcher(text)).toList();
    }

    public static List<Item> read(String text) throws MalformedException {
        IntegralList list = new IntegralList(text);
        list.readAll();
        return list.items;
    }

    private void readAll() throws MalformedException {
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < text.length(); ) {
            char sign = text.charAt(at);
            int end =
                    Character.isWhitespace(sign) || sign == ',' || sign == ';' || isBullet(at) ? at + 1 : integral(at);
            if (end < 0 && sign == '{') {
                open.push(at);
            } else if (end < 0 && (sign != '}' || open.poll() == null)) {
                throw malformed(
                        at, "is no integral. A list holds integrals alone, such as F[1,1,0], without coefficients.");
            }
            at = Math.max(end, at + 1);
        }
        if (!open.isEmpty()) {
            throw malformed(open.peek(), "opens a list that is never closed. Is the file cut short?");
        }
    }

    /** YAML's, which starts a line. */
    private boolean isBullet(int at) {
        return text.startsWith("- ", at)
                && text.substring(lines.lineStart(at), at).isBlank();
    }

    /** Returns its end; negative if none starts here. */
    private int integral(int at) throws MalformedException {
        for (Matcher form : forms) {
            if (form.region(at, text.length()).lookingAt()) {
                try {
                    int[] powers = Arrays.stream(form.group(2).split(",", -1))
                            .mapToInt(power -> Shift.checked(Long.parseLong(
                                    power.replace('−', '-').strip().replaceFirst("^-\\s+", "-"))))
                            .toArray();
                    items.add(new Item(form.group(1), powers, lines.lineOf(at)));
                    return form.end();
                } catch (NumberFormatException | LimitExceededException noPower) {
                    throw malformed(
                            at, "has a power that is missing, or no integer within the limit of " + Shift.LIMIT + ".");
                }
            }
        }
        return -1;
    }

    private MalformedException malformed(int at, String complaint) {
        String quote =
                text.substring(at, lines.line(lines.lineOf(at)).end()).strip().replaceAll("\\p{Cc}", " ");
        return new MalformedException(lines.lineOf(at), "'" + Lines.abridged(quote, LONGEST_QUOTE) + "' " + complaint);
    }
}
