package org.lda.dsl.api;

import org.lda.dsl.text.Diagnostic;

/** An error or a warning of a {@link LdaRun run}. */
public final class Problem {
    private final Diagnostic diagnostic;

    Problem(Diagnostic diagnostic) {
        this.diagnostic = diagnostic;
    }

    /** Whether it is an error. Otherwise it is a warning, which may qualify the result on its line. */
    public boolean isError() {
        return diagnostic.isError();
    }

    /** The line, counted from 1; or 0 if the problem has no place in the text. */
    public int line() {
        return diagnostic.line();
    }

    /** The column, counted from 1; or 0 if the problem has no place in the text. */
    public int column() {
        return diagnostic.column();
    }

    /** The kind of problem, such as {@code syntax} or {@code limit}. Unlike the message, it never changes. */
    public String code() {
        return diagnostic.code();
    }

    /** What is wrong, in whole sentences. */
    public String message() {
        return diagnostic.message();
    }

    /** Such as {@code 3:12: error: Unknown system 'T'}. */
    @Override
    public String toString() {
        return (line() == 0 ? "" : line() + ":" + column() + ": ") + diagnostic.severity() + ": " + message();
    }
}
