package org.lda.dsl.readback;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Turns a formula in LaTeX into LDA's own syntax, grouping it as a reader of the page would. */
final class LatexReader {
    /** Matches the commands that only help TeX to break lines. */
    private static final Pattern BREAK = Pattern.compile("\\\\allowbreak\\s*");

    /** The Greek letters in the order of Unicode, from alpha; a dash stands for one that looks like a Latin letter. */
    private static final List<String> SMALL_GREEK =
            List.of(("alpha beta gamma delta varepsilon zeta eta theta iota kappa"
                            + " lambda mu nu xi - pi rho - sigma tau upsilon varphi chi psi omega")
                    .split(" "));

    private static final ImmutableMap<String, String> OTHER_GREEK =
            ImmutableMap.of("epsilon", "ϵ", "vartheta", "ϑ", "phi", "ϕ", "Phi", "Φ");

    private static final ImmutableMap<String, String> SIGNS = ImmutableMap.of(
            "\\,", "*",
            "\\circ ", "@",
            "\\le ", "<=",
            "\\ge ", ">=",
            "\\ne ", "!=",
            "\\;\\textrm{and}\\;", " and ",
            "\\;\\textrm{or}\\;", " or ");

    private final String text;
    private int at;

    LatexReader(String latex) {
        text = BREAK.matcher(latex).replaceAll("");
    }

    String plain() {
        String plain = run();
        if (at < text.length()) {
            throw error("a bracket closes nothing");
        }
        return plain;
    }

    /** Reads up to a semicolon, or up to a closing bracket that was not opened here. */
    private String run() {
        StringBuilder plain = new StringBuilder();
        while (at < text.length() && ")]};".indexOf(text.charAt(at)) < 0) {
            char next = text.charAt(at);
            if ("0123456789+-/.,<>=! \n".indexOf(next) >= 0) {
                plain.append(next);
                at++;
            } else if (accept("^")) {
                plain.append("^(").append(braced()).append(')');
            } else {
                plain.append(SIGNS.keySet().stream()
                        .filter(this::accept)
                        .findFirst()
                        .map(SIGNS::get)
                        .orElseGet(this::operand));
            }
        }
        return plain.toString();
    }

    private String operand() {
        if (accept("\\frac")) {
            return "((" + braced() + ")/(" + braced() + "))";
        } else if (accept("\\binom")) {
            String arguments = braced() + "," + braced();
            return accept("_") ? "qbinomial(" + arguments + "," + braced() + ")" : "binomial(" + arguments + ")";
        } else if (accept("\\sum_")) {
            String range = braced().replaceFirst("=", ",");
            expect("^");
            String last = braced();
            return unraised("sum(" + bracketed() + "," + range + "," + last + ")");
        } else if (text.startsWith("\\partial_", at)) {
            return unraised(derivative());
        } else if (accept("\\mathcal{O}")) {
            return "O" + arguments();
        } else if (text.startsWith("[", at)) {
            return bracketed();
        } else if (accept("(")) {
            return parenthesised();
        } else if (text.startsWith("{", at) && !isGreekLetter()) {
            return factorial();
        }
        return name() + (text.startsWith("(", at) ? arguments() : "");
    }

    /**
     * Refuses a power after a sum or a derivative, since on the page it would seem to belong to the last part alone.
     */
    private String unraised(String plain) {
        if (text.startsWith("^", at)) {
            throw error("a power needs brackets");
        }
        return plain;
    }

    private String derivative() {
        StringBuilder along = new StringBuilder();
        while (accept("\\partial_")) {
            String coordinate = braced();
            along.append(("," + coordinate).repeat(accept("^") ? Integer.parseInt(braced()) : 1));
        }
        return "diff(" + (text.startsWith("[", at) ? bracketed() : name()) + along + ")";
    }

    /** Reads what follows an opening parenthesis: a group, or a Pochhammer symbol. */
    private String parenthesised() {
        String first = run();
        if (accept(";")) {
            String base = run();
            expect(")_");
            return "qpochhammer(" + first + "," + base + "," + braced() + ")";
        }
        expect(")");
        return accept("_") ? "pochhammer(" + first + "," + braced() + ")" : "(" + first + ")";
    }

    private String factorial() {
        expect("{");
        int start = at;
        while (Character.isDigit(text.charAt(at))) {
            at++;
        }
        String argument = at > start ? text.substring(start, at) : operand();
        expect("!}");
        return "factorial(" + argument + ")";
    }

    private String arguments() {
        return "(" + enclosed("(", ")") + ")";
    }

    private String bracketed() {
        return "(" + enclosed("[", "]") + ")";
    }

    private String braced() {
        return enclosed("{", "}");
    }

    private String enclosed(String opening, String closing) {
        expect(opening);
        String inner = run();
        expect(closing);
        return inner;
    }

    /**
     * Reads a name. A subscript of digits is appended as it is, as in x1, and one of letters after an underscore, as in
     * u_x.
     */
    private String name() {
        String word = word();
        if (!accept("_{")) {
            return word;
        }
        int start = at;
        while (Character.isDigit(text.charAt(at))) {
            at++;
        }
        String subscript = at > start ? text.substring(start, at) : "_" + word();
        expect("}");
        return word + subscript;
    }

    private String word() {
        if (accept("\\mathit{")) {
            StringBuilder word = new StringBuilder();
            while (!accept("}")) {
                word.append(letter());
            }
            return word.toString();
        }
        boolean isSpelledOut =
                text.startsWith("\\", at) && !text.startsWith("\\text", at) && !text.startsWith("\\_", at);
        if (isSpelledOut) {
            String name = command();
            greek(name);
            return name;
        }
        return letter();
    }

    private String letter() {
        if (accept("\\_")) {
            return "_";
        } else if (accept("\\texttt{[")) {
            return Character.toString(Integer.parseInt(until("]}"), 16));
        } else if (accept("\\textit{")) {
            return until("}");
        } else if (accept("{")) {
            String letter = greek(command());
            expect("}");
            return letter;
        } else if (at == text.length() || !Character.isLetterOrDigit(text.charAt(at))) {
            throw error("a name is missing");
        }
        return String.valueOf(text.charAt(at++));
    }

    /** Tells a braced Greek letter such as "{\alpha}" from a factorial, which also starts with a brace. */
    private boolean isGreekLetter() {
        int end = at + 2;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return text.startsWith("{\\", at) && text.startsWith("}", end);
    }

    private String command() {
        expect("\\");
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private String greek(String name) {
        int place = SMALL_GREEK.indexOf(name.toLowerCase(Locale.ROOT));
        String other = OTHER_GREEK.get(name);
        if (other == null && place < 0) {
            throw error("\\" + name + " is not known");
        }
        return other != null ? other : Character.toString((Character.isUpperCase(name.charAt(0)) ? 'Α' : 'α') + place);
    }

    private String until(String ending) {
        int end = text.indexOf(ending, at);
        if (end < 0) {
            throw error("'" + ending + "' is missing");
        }
        String passed = text.substring(at, end);
        at = end + ending.length();
        return passed;
    }

    private boolean accept(String signs) {
        boolean isNext = text.startsWith(signs, at);
        at += isNext ? signs.length() : 0;
        return isNext;
    }

    private void expect(String signs) {
        if (!accept(signs)) {
            throw error("'" + signs + "' is missing");
        }
    }

    private UnreadableException error(String cause) {
        return new UnreadableException(cause, at);
    }
}
