package org.lda.dsl.formula;

import java.util.Set;

/** How two real numbers compare. */
public enum Comparison {
    LESS("<", "<", "Lt"),
    AT_MOST("<=", "\\le", "Le"),
    EQUAL("=", "=", "Eq"),
    UNEQUAL("!=", "\\ne", "Ne"),
    AT_LEAST(">=", "\\ge", "Ge"),
    GREATER(">", ">", "Gt");

    public final String sign;
    final String latex;

    /** The name of the comparison in programs that write it as a function, such as Lt(a, b). */
    public final String function;

    Comparison(String sign, String latex, String function) {
        this.sign = sign;
        this.latex = latex;
        this.function = function;
    }

    /** Returns how a number compares with 0, given the one or two signs among -1, 0 and 1 that it may have. */
    public static Comparison ofSigns(Set<Integer> signs) {
        if (signs.contains(-1)) {
            return signs.contains(0) ? AT_MOST : signs.contains(1) ? UNEQUAL : LESS;
        }
        return !signs.contains(1) ? EQUAL : signs.contains(0) ? AT_LEAST : GREATER;
    }
}
