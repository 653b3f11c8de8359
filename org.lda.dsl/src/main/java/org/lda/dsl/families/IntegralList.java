package org.lda.dsl.families;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Lines;
import org.lda.dsl.text.Range;
import org.lda.dsl.text.Signs;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Shift;

/**
 * Reads lists of integrals as other programs write them: Kira's {@code F[1,0]}, {@code - [F,1,0]} and {@code - [1,0]},
 * Mathematica's lists of those, FIRE's {@code {1,{1,0}}} and {@code G[1,{1,0}]}, FeynCalc's
 * {@code GLI[F,{1,0}]}, LiteRed's {@code j[F,1,0]}, and LDA's own.
 */
public final class IntegralList {
    /** The family is a name, FIRE's number, or empty. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
    public record Item(String family, int[] powers, int line) {
        public boolean isNamed() {
            return Syntax.isName(family);
        }

        /** Writes it in LDA's notation, as an integral of the given family. */
        public String written(String name) {
            return Arrays.stream(powers).mapToObj(String::valueOf).collect(Collectors.joining(", ", name + "(", ")"));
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
    /** What is skipped: comments, Mathematica's assignments, contexts and continued lines, and invisible characters. */
    private static final Pattern COMMENT =
            Pattern.compile("(?m)^[ \\t]*+\\p{L}[\\p{L}\\p{N}]*+\\s*+:?=|\\b\\p{L}[\\p{L}\\p{N}]*+`|"
                    + "(?:#|//)[^\r\n]*|\\(\\*(?s:.*?)\\*\\)|\\\\(?=[\r\n])|[\\p{Z}\\p{Cf}&&[^ ]]");

    /** A pair of quotes on one line. A quote right after a name may be a prime, and opens no pair. */
    private static final Pattern QUOTED = Pattern.compile("(?<![\\p{L}\\p{N}])[\"'“„‘]([^\"'“”„‘’\r\n]*+)[\"'”“’]");

    private static final Pattern MINUS = Pattern.compile("[" + String.join("", new TreeSet<>(Signs.MINUS)) + "]");

    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+";
    private static final String FAMILY = "\\s*+(" + NAME + "|[0-9]++)\\s*+,\\s*+";
    private static final String POWERS = "([-+0-9,\\s]++)";

    /** The ways to write an integral. In each, the first group is the family, and the second the powers. */
    private static final List<Pattern> FORMS = Stream.of(
                    "(" + NAME + ")\\s*+\\[" + POWERS + "]",
                    "(" + NAME + ")\\s*+\\(" + POWERS + "\\)",
                    "(?:G|F|GLI)\\s*+\\[" + FAMILY + "\\{" + POWERS + "}\\s*+]",
                    "j\\s*+\\[" + FAMILY + POWERS + "]",
                    "\\{" + FAMILY + "\\{" + POWERS + "}\\s*+}",
                    "\\[\\s*+(" + NAME + ")\\s*+," + POWERS + "]",
                    "()\\{" + POWERS + "}",
                    "()\\[" + POWERS + "]")
            .map(Pattern::compile)
            .toList();

    /**
     * What a title cannot hold, since it may be part of a damaged integral or of a coefficient: brackets, a row of
     * powers, a call, or an operator at its end.
     */
    private static final Pattern NO_TITLE =
            Pattern.compile("(?U)[\\[\\]{}]|^\\W*+\\w*+(?:[\\s,;]++-?[0-9]++){2,}+\\W*+$"
                    + "|\\w\\(|\\(\\s*+-?[0-9]++\\s*+[,)]|[\\w)]\\s*+[-+*/^]\\s*+$");

    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final Pattern RULE = Pattern.compile("[-=_~*]{3,}+");

    private final String text;
    private final Lines lines;
    private final List<Matcher> forms;
    private final List<Item> items = new ArrayList<>();

    private IntegralList(String written) {
        // Each replacement keeps the length and the line breaks, so that a message names the right line.
        String bare =
                COMMENT.matcher(written).replaceAll(comment -> comment.group().replaceAll("[^\r\n]", " "));
        text = MINUS.matcher(QUOTED.matcher(bare).replaceAll(" $1 ")).replaceAll("-");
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
        for (int at = endOfTitle(); at < text.length(); ) {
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

    /** Lines of words may stand above the first integral. Anywhere else they could hide a damaged one. */
    private int endOfTitle() {
        int start = 0;
        for (int number = 1; start < text.length(); number++) {
            Range line = lines.line(number);
            String words = text.substring(line.start(), line.end()).strip();
            boolean isTitle = words.matches("[,;\\s]*+")
                    || RULE.matcher(words).matches()
                    || (WORD.matcher(words).find() && !NO_TITLE.matcher(words).find());
            if (!isTitle) {
                return line.start();
            }
            start = line.end();
        }
        // A file of words alone is no list, and its first word gets the complaint.
        return 0;
    }

    /** YAML's, which starts a line. Right before a name it would be a coefficient's sign. */
    private boolean isBullet(int at) {
        return Stream.of("- ", "-\t", "-[").anyMatch(bullet -> text.startsWith(bullet, at))
                && text.substring(lines.lineStart(at), at).isBlank();
    }

    /** Returns its end; negative if none starts here. */
    private int integral(int at) throws MalformedException {
        for (Matcher form : forms) {
            if (form.region(at, text.length()).lookingAt()) {
                try {
                    int[] powers = Arrays.stream(
                                    form.group(2).replaceFirst(",\\s*+$", "").split(",", -1))
                            .mapToInt(power ->
                                    Shift.checked(Long.parseLong(power.strip().replaceFirst("^-\\s+", "-"))))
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
