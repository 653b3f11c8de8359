package org.lda.dsl.formula;

/** How firmly a written formula holds together, loosest first. In a place that needs a higher level, it gets brackets. */
public enum Level {
    JUNCTION,
    RELATION,
    SUM,
    /** A sum whose terms can continue those of a sum around it. */
    TERMS,
    APPLICATION,
    PRODUCT,
    POWER,
    ATOM;

    /** The level of the same characters once they are written, when no sign can be changed any more. */
    Level closed() {
        return this == TERMS ? SUM : this;
    }
}
