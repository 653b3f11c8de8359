package org.lda.dsl.formula;

import java.util.List;
import java.util.stream.Stream;

/** A formula, or formulas with words and punctuation between them, such as "f(n+j) for all j". */
public sealed interface Phrase permits Formula, Phrase.Words, Phrase.Punctuation, Phrase.Parts {
    /** Words that are set as prose, with a space on each side. */
    record Words(String words) implements Phrase {}

    /** Signs that are written alike in every notation. */
    record Punctuation(String signs) implements Phrase {}

    record Parts(List<Phrase> parts) implements Phrase {}

    static Phrase of(Phrase... parts) {
        return new Parts(List.of(parts));
    }

    /** Joins the items with commas. */
    static Phrase listing(List<? extends Phrase> items) {
        return new Parts(items.stream()
                .<Phrase>flatMap(item -> Stream.of(new Punctuation(", "), item))
                .skip(1)
                .toList());
    }

    default Phrase then(String punctuation) {
        return punctuation.isEmpty() ? this : of(this, new Punctuation(punctuation));
    }

    default Phrase equalTo(Phrase other) {
        return of(then(" = "), other);
    }

    default Phrase equalToZero() {
        return then(" = 0");
    }

    /** Writes the phrase in LDA's own notation. */
    default String text() {
        return Notation.TEXT.write(this);
    }
}
