package org.lda.dsl.formula;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.dsl.readback.Dialect;

/** Formulas for LaTeX's math mode. Different names stay different, and no name can act as markup. */
public final class LatexNotation extends Notation {
    /** TeX never breaks a number by itself, so long ones get a possible break after every 40 digits. */
    private static final Pattern DIGITS = Pattern.compile("\\d{40}(?=\\d)");

    private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L}+)(?:([0-9]+)|_([\\p{L}][\\p{L}0-9]*))");
    /** A fraction with more characters of LaTeX than this, above or below the bar, would not fit a page. */
    private static final int WIDEST_FRACTION = 150;

    private final List<String> names;

    /** Formulas for print must fit a page, and may hold only the letters that pdfTeX has. */
    private final boolean isForPrint;

    /** Takes all the names that formulas may hold, because "tau" may be set as τ only if no name holds a real τ. */
    public LatexNotation(List<String> names, boolean isForPrint) {
        super(Dialect.LATEX);
        this.isForPrint = isForPrint;
        this.names = names;
    }

    @Override
    protected String name(String name) {
        Matcher parts = SUBSCRIPTED.matcher(name);
        if (!parts.matches()) {
            return spelled(name);
        }
        return spelled(parts.group(1)) + "_{" + (parts.group(2) != null ? parts.group(2) : spelled(parts.group(3)))
                + "}";
    }

    @Override
    protected Utf8Buffer finished(Utf8Buffer formula) {
        return isForPrint
                ? Utf8Buffer.of(DIGITS.matcher(formula.wrapped().toString()).replaceAll("$0\\\\allowbreak\n"))
                : formula;
    }

    @Override
    protected String times() {
        return "\\,";
    }

    @Override
    protected String remainder() {
        return "\\mathcal{O}";
    }

    @Override
    protected Spelling power(Tree base, Tree exponent) {
        return new Spelling(
                Precedence.POWER,
                out -> out.tree(base, Precedence.ATOM).text("^{").tree(exponent).text("}"));
    }

    @Override
    protected Spelling product(List<Tree> factors) {
        if (!isForPrint) {
            return super.product(factors);
        }
        return new Spelling(Precedence.PRODUCT, out -> {
            List<String> texts = factors.stream()
                    .map(factor -> out.apart(factor, Precedence.PRODUCT))
                    .toList();
            boolean isWide = texts.stream().mapToInt(String::length).sum() > WIDEST_FRACTION;
            out.text(String.join(isWide ? "\\,\\allowbreak " : "\\,", texts));
        });
    }

    @Override
    protected Spelling quotient(Tree above, Tree below) {
        return new Spelling(Precedence.PRODUCT, out -> {
            String numerator = out.apart(above, Precedence.JUNCTION);
            String denominator = out.apart(below, Precedence.JUNCTION);
            out.text(
                    isForPrint && Math.max(numerator.length(), denominator.length()) > WIDEST_FRACTION
                            ? "[" + numerator + "]/[" + denominator + "]"
                            : "\\frac{" + numerator + "}{" + denominator + "}");
        });
    }

    @Override
    protected Spelling derivative(Tree.Derivative derivative) {
        List<Integer> orders = derivative.orders();
        String along = IntStream.range(0, orders.size())
                .filter(index -> orders.get(index) > 0)
                .mapToObj(index -> "\\partial_{" + name(derivative.coordinates().get(index)) + "}"
                        + (orders.get(index) > 1 ? "^{" + orders.get(index) + "}" : ""))
                .collect(Collectors.joining());
        return new Spelling(
                along.isEmpty() ? Precedence.ATOM : Precedence.PRODUCT,
                out -> out.text(along + name(derivative.function())));
    }

    @Override
    protected Spelling derivativeOf(Tree.DerivativeOf derivative) {
        return template(
                Precedence.PRODUCT,
                derivative.formula() instanceof Tree.Name ? "\\partial_{#}#" : "\\partial_{#}[#]",
                List.of(new Tree.Name(derivative.variable()), derivative.formula()));
    }

    @Override
    protected Spelling summation(Tree.Summation sum) {
        return template(
                Precedence.PRODUCT,
                "\\sum_{#=#}^{#}[#]",
                List.of(
                        new Tree.Name(sum.variable()),
                        sum.from().value(),
                        sum.to().value(),
                        sum.summand()));
    }

    @Override
    protected Spelling special(Tree.Special special) {
        List<Tree> arguments = special.arguments();
        return switch (special.function()) {
            case BINOMIAL -> template(Precedence.ATOM, "\\binom{#}{#}", arguments);
            case QBINOMIAL -> template(Precedence.ATOM, "\\binom{#}{#}_{#}", arguments);
            case POCHHAMMER -> template(Precedence.ATOM, "(#)_{#}", arguments);
            case QPOCHHAMMER -> template(Precedence.ATOM, "(#; #)_{#}", arguments);
            case FACTORIAL ->
                new Spelling(Precedence.ATOM, out -> {
                    String argument = out.apart(arguments.get(0), Precedence.JUNCTION);
                    out.text("{" + (argument.matches("\\\\?\\w+") ? argument : "(" + argument + ")") + "!}");
                });
            case SUM -> throw new IllegalArgumentException("A sum is a summation.");
        };
    }

    /** Writes the signs, with each # replaced by the next part. */
    private static Spelling template(Precedence precedence, String signs, List<Tree> parts) {
        String[] between = signs.split("#", -1);
        return new Spelling(precedence, out -> {
            for (int i = 0; i < parts.size(); i++) {
                out.text(between[i]).tree(parts.get(i));
            }
            out.text(between[parts.size()]);
        });
    }

    @Override
    protected String sign(Comparison comparison) {
        return comparison.latex;
    }

    @Override
    protected String application() {
        return " \\circ ";
    }

    @Override
    protected String words(String words) {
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

    private String spelled(String word) {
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
