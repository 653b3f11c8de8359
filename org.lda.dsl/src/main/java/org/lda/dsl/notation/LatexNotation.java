package org.lda.dsl.notation;

import java.util.stream.IntStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Formulas for LaTeX's math mode. Different names stay different, and no name can act as markup. */
final class LatexNotation implements Notation {
    private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L}+)(?:([0-9]+)|_([\\p{L}][\\p{L}0-9]*))");
    private static final Map<String, String> GREEK = new HashMap<>();

    static {
        String letters = "αβγδεϵζηθϑικλμνξπρστυφϕχψωΓΔΘΛΞΠΣΥΦΨΩ";
        String[] names =
                ("alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho"
                                + " sigma tau upsilon varphi phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
                        .split(" ", -1);
        for (int i = 0; i < names.length; i++) {
            GREEK.put(letters.substring(i, i + 1), names[i]);
        }
    }

    private final List<String> names;

    /** The names are all that a formula may hold: "tau" is set as τ only if there is no τ among them. */
    LatexNotation(List<String> names) {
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
        return (base.startsWith("\\partial") ? group(base) : base) + "^{" + exponent + "}"; }

@Override public String product(List<String> factors) {
        return String.join("\\,", factors);
    }

    @Override
    public String fraction(String numerator, List<String> denominator) {
        return "\\frac{" + bare(numerator) + "}{" + bare(product(denominator)) + "}";
    }

    @Override public String symbolicPower(String base, String exponent) { return base + "^{" + exponent + "}"; }

@Override public String derivative(String function, List<String> coordinates, List<Integer> orders) {
 String along = IntStream.range(0, orders.size()).filter(index -> orders.get(index) > 0)
   .mapToObj(index -> "\\partial_{" + name(coordinates.get(index)) + "}" + (orders.get(index) > 1 ? "^{" + orders.get(index) + "}" : "")).collect(Collectors.joining());
 return along.isEmpty() ? name(function) : along + name(function);
}

    @Override
    public String words(String words) {
        return "\\;\\textrm{" + words + "}\\;";
    }

    @Override
    public String label(String text) {
        return "\\textrm{" + text.replace("_", "\\_") + ":}\\quad ";
    }

    /** A fraction bar groups by itself. Groups hold no further brackets. */
    private static String bare(String product) {
        boolean isOneGroup = product.startsWith("(") && product.indexOf(')') == product.length() - 1;
        return isOneGroup ? product.substring(1, product.length() - 1) : product;
    }

    private String word(String word) {
        boolean spellsGreek = GREEK.entrySet().stream()
                .anyMatch(letter -> letter.getValue().equals(word)
                        && names.stream().noneMatch(name -> name.contains(letter.getKey())));
        if (spellsGreek) {
            return "\\" + word;
        }
        String letters = word.codePoints()
                .mapToObj(Character::toString)
                .map(LatexNotation::letter)
                .collect(Collectors.joining());
        return word.codePointCount(0, word.length()) == 1 ? letters : "\\mathit{" + letters + "}";
    }

    private static String letter(String letter) {
        if (GREEK.containsKey(letter)) {
            return "{\\" + GREEK.get(letter) + "}";
        }
        if (letter.equals("_")) {
            return "\\_";
        }
        return letter.charAt(0) < 0x80 ? letter : "\\textit{" + letter + "}";
    }
}
