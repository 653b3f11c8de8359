package org.lda.dsl.text;

/** An error or a warning. Line and column count from 1, and are 0 if it concerns no place in a file. */
public record Diagnostic(boolean isError, String code, String message, Range range, int line, int column) {
    public static Diagnostic withoutPlace(String code, String message) {
        return new Diagnostic(true, code, message, new Range(0, 0), 0, 0);
    }

    /** Makes a warning about the run, which has no place in the text. */
    public static Diagnostic notice(String code, String message) {
        return new Diagnostic(false, code, message, new Range(0, 0), 0, 0);
    }

    public String severity() {
        return isError ? "error" : "warning";
    }
}
