package org.lda.dsl.notation;

import java.util.List;

/** The signs of a written form of mathematics. {@link Printer} decides what goes where. */
interface Notation {
    /** LDA's own input syntax. */
    Notation TEXT = new TextNotation();

    String name(String name);

    String power(String base, int exponent);

    String product(List<String> factors);

    /** The numerator is a finished product; the denominator has one factor or more. */
    String fraction(String numerator, List<String> denominator);

    String group(String sum);

    /** Words between formulas. */
    String words(String words);

    String label(String text);
}
