package org.lda.dsl.formula;

import java.util.function.Consumer;

/** How a notation writes a tree. Its level is known before anything is written, so that a bracket can come first. */
public record Spelling(Level level, Consumer<TreeWriter> characters) implements Tree {
    public static Spelling atom(String text) {
        return new Spelling(Level.ATOM, out -> out.text(text));
    }

    /** So a notation can put what it has spelled into a tree of its own. */
    @Override
    public Spelling in(Notation notation) {
        return this;
    }
}
