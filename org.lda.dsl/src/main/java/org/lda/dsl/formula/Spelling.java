package org.lda.dsl.formula;

import java.util.function.Consumer;

/**
 * How a notation writes one tree. The precedence is known before anything is written, so that an opening bracket can
 * come first.
 */
public record Spelling(Precedence precedence, Consumer<TreeWriter> characters) implements Tree {
    public static Spelling atom(String text) {
        return new Spelling(Precedence.ATOM, out -> out.text(text));
    }

    /** A spelling is a tree itself, so that a notation can use one as a part of a larger tree. */
    @Override
    public Spelling in(Notation notation) {
        return this;
    }
}
