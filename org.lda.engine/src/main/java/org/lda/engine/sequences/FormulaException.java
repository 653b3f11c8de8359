package org.lda.engine.sequences;

/**
 * Says that a formula has no value at infinitely many indices, or lies outside the class of formulas that LDA can
 * handle. The message quotes the part at fault and names the cause.
 */
public final class FormulaException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String part;
    private final boolean isUndefined;

    FormulaException(String message, String part, boolean isUndefined) {
        super(message);
        this.part = part;
        this.isUndefined = isUndefined;
    }

    /** Returns the text of the part at fault, or an empty string if no single part is. */
    public String part() {
        return part;
    }

    /** Returns true if the part has no value, as on a division by zero, and false if it is only beyond LDA's methods. */
    public boolean isUndefined() {
        return isUndefined;
    }
}
