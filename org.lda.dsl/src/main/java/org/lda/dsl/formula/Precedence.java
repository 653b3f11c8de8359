package org.lda.dsl.formula;

/**
 * How tightly a written formula binds, from the loosest to the tightest. A formula gets brackets where its place needs
 * a higher precedence than it has.
 */
public enum Precedence {
    JUNCTION,
    RELATION,
    SUM,
    /** A sum whose terms can continue those of a sum around it. */
    TERMS,
    APPLICATION,
    PRODUCT,
    POWER,
    ATOM;

    /** Returns the precedence of the finished text, whose terms can no longer be merged into a sum around it. */
    Precedence closed() {
        return this == TERMS ? SUM : this;
    }
}
