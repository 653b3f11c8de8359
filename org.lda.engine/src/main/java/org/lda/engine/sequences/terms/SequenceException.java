package org.lda.engine.sequences.terms;

/** Says why a formula or a system has no answer. The message is in the user's terms, and quotes the part at fault. */
public final class SequenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        /** The formula has no value, because it divides by zero or takes the factorial of a negative integer. */
        UNDEFINED,
        /** The formula lies outside the class that the algorithms can handle. */
        UNSUPPORTED,
        /** The system's equations contradict its initial values. */
        CONTRADICTORY,
        /** The formula needs a term before the start, and the equations cannot be continued back to it. */
        UNREACHABLE
    }

    private final Kind kind;
    private final String part;
    private final String predicate;

    /** The predicate completes a sentence about the part of the formula that is at fault. */
    public SequenceException(Kind kind, String part, String predicate) {
        super((part.isEmpty() ? "The sequence" : "'" + part + "'") + " " + predicate + ".", null, false, false);
        this.kind = kind;
        this.part = part;
        this.predicate = predicate;
    }

    public static SequenceException undefined(String predicate) {
        return new SequenceException(Kind.UNDEFINED, "", predicate);
    }

    public static SequenceException unsupported(String predicate) {
        return new SequenceException(Kind.UNSUPPORTED, "", predicate);
    }

    public Kind kind() {
        return kind;
    }

    public String part() {
        return part;
    }

    /** Names the part at fault. A part that is named already stays, since the innermost is the most helpful. */
    public SequenceException in(String text) {
        return part.isEmpty() ? new SequenceException(kind, text, predicate) : this;
    }
}
