package org.lda.dsl.notation;

import java.util.List;

/** Formulas that are valid input again. */
final class TextNotation implements Notation {
    @Override
    public String name(String name) {
        return name;
    }

    @Override
    public String power(String base, int exponent) {
        return base + "^" + exponent;
    }

    @Override
    public String product(List<String> factors) {
        return String.join("*", factors);
    }

    @Override
    public String fraction(String numerator, List<String> denominator) {
        return numerator + "/" + (denominator.size() == 1 ? denominator.get(0) : group(product(denominator)));
    }

    @Override
    public String group(String sum) {
        return "(" + sum + ")";
    }

    @Override
    public String words(String words) {
        return " " + words + " ";
    }

    @Override
    public String label(String text) {
        return text + ": ";
    }
}
