package org.lda.dsl.notation;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.dsl.model.Builtin;

/** Formulas for LaTeX's math mode. Different names stay different, and no name can act as markup. */
final class LatexNotation implements Notation {
    private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L}+)(?:([0-9]+)|_([\\p{L}][\\p{L}0-9]*))");
    /** In characters of LaTeX: about what a page has room for. */
    private static final int WIDEST_FRACTION = 150;

    private final List<String> names;

    /** Then formulas must fit a page, and hold only the letters that pdfTeX has. */
    private final boolean isForPrint;

    /** The names are all that a formula may hold: "tau" is set as τ only if there is no τ among them. */
    LatexNotation(List<String> names, boolean isForPrint) {
        this.isForPrint = isForPrint;
        this.names = names;
    }

    @Override
    public String name(String name) {
        Matcher parts = SUBSCRIPTED.matcher(name);
        if (!parts.matches()) {
            return word(name);
        }
        return word(parts.group(1)) + "_{" + (parts.group(2) != null ? parts.group(2) : word(parts.group(3))) + "}";
    }

    @Override
    public String power(String base, int exponent) {
        return (base.startsWith("\\partial") ? group(base) : base) + "^{" + exponent + "}";
    }

    @Override
    public String product(List<String> factors) {
        return String.join(
                isForPrint && factors.stream().mapToInt(String::length).sum() > WIDEST_FRACTION
                        ? "\\,\\allowbreak "
                        : "\\,",
                factors);
    }

    @Override
    public String fraction(String numerator, List<String> denominator) {
        if (isForPrint && Math.max(numerator.length(), product(denominator).length()) > WIDEST_FRACTION) {
            return "[" + bare(numerator) + "]/[" + bare(product(denominator)) + "]";
        }
        return "\\frac{" + bare(numerator) + "}{" + bare(product(denominator)) + "}";
    }

    @Override
    public String quotient(String above, boolean isAboveBare, String below, boolean isBelowBare) {
        return isForPrint && Math.max(above.length(), below.length()) > WIDEST_FRACTION
                ? "[" + above + "]/[" + below + "]"
                : "\\frac{" + above + "}{" + below + "}";
    }

    @Override
    public String symbolicPower(String base, String exponent) {
        return base + "^{" + exponent + "}";
    }

    @Override
    public String derivative(String function, List<String> coordinates, List<Integer> orders) {
        String along = IntStream.range(0, orders.size())
                .filter(index -> orders.get(index) > 0)
                .mapToObj(index -> "\\partial_{" + name(coordinates.get(index)) + "}"
                        + (orders.get(index) > 1 ? "^{" + orders.get(index) + "}" : ""))
                .collect(Collectors.joining());
        return along.isEmpty() ? name(function) : along + name(function);
    }

    @Override
    public String derivativeOf(String formula, String variable) {
        return "\\partial_{" + name(variable) + "}" + (formula.matches("e_\\{[0-9]+}") ? formula : "[" + formula + "]");
    }

    @Override
    public String builtin(Builtin function, List<String> arguments) {
        String first = arguments.get(0);
        return switch (function) {
            case SUM ->
                "\\sum_{" + arguments.get(1) + "=" + arguments.get(2) + "}^{" + arguments.get(3) + "}[" + first + "]";
            case BINOMIAL -> "\\binom{" + first + "}{" + arguments.get(1) + "}";
            case FACTORIAL -> "{" + (first.matches("\\\\?\\w+") ? first : group(first)) + "!}";
            case POCHHAMMER -> group(first) + "_{" + arguments.get(1) + "}";
            case QBINOMIAL -> "\\binom{" + first + "}{" + arguments.get(1) + "}_{" + arguments.get(2) + "}";
            case QPOCHHAMMER -> group(first + "; " + arguments.get(1)) + "_{" + arguments.get(2) + "}";
        };
    }

    @Override
    public String compared(String left, Comparison comparison, String right) {
        return left + " " + comparison.latex + " " + right;
    }

    @Override
    public String application() {
        return " \\circ ";
    }

    @Override
    public String words(String words) {
        return "\\;\\textrm{" + words + "}\\;";
    }

    @Override
    public String label(String text) {
        String words = text.codePoints()
                .mapToObj(Character::toString)
                .map(each -> each.charAt(0) < 0x80 ? letter(each) : "}" + letter(each) + "\\textrm{")
                .collect(Collectors.joining());
        return "\\textrm{" + words + ":}\\quad ";
    }

    /** A fraction bar groups by itself. Groups hold no further brackets. */
    private static String bare(String product) {
        boolean isOneGroup = product.startsWith("(") && product.indexOf(')') == product.length() - 1;
        return isOneGroup ? product.substring(1, product.length() - 1) : product;
    }

    private String word(String word) {
        boolean spellsGreek = Greek.NAMES.entrySet().stream()
                .anyMatch(letter -> letter.getValue().equals(word)
                        && names.stream().noneMatch(name -> name.contains(letter.getKey())));
        if (spellsGreek) {
            return "\\" + word;
        }
        String letters = word.codePoints()
                .mapToObj(Character::toString)
                .map(this::letter)
                .collect(Collectors.joining());
        return word.codePointCount(0, word.length()) == 1 ? letters : "\\mathit{" + letters + "}";
    }

    private String letter(String letter) {
        if (Greek.NAMES.containsKey(letter)) {
            return "{\\" + Greek.NAMES.get(letter) + "}";
        }
        if (letter.equals("_")) {
            return "\\_";
        }
        if (isForPrint && letter.charAt(0) >= 0x80) {
            return String.format("\\texttt{[%04X]}", letter.codePointAt(0));
        }
        return letter.charAt(0) < 0x80 ? letter : "\\textit{" + letter + "}";
    }
}
