package org.lda.engine.sequences.terms;

/** A formula or a system has no answer. The message is in the user's terms. */
public final class SequenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        /** It divides by zero, or the like. */
        UNDEFINED,
        UNSUPPORTED,
        CONTRADICTORY,
        /** It needs a term before the start, and the equations cannot be continued to there. */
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

    /** The innermost part keeps the blame. */
    public SequenceException in(String text) {
        return part.isEmpty() ? new SequenceException(kind, text, predicate) : this;
    }
}
