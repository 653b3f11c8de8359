package org.lda.dsl.api;

import org.lda.dsl.run.Outcome;

/** The result of one command of a {@link LdaRun run}. Its formulas have been read back and checked, as all that LDA prints. */
public final class Result {
    private final String name;
    private final String kind;
    private final int line;
    private final boolean isExact;
    private final String text;
    private final String json;

    Result(String name, int line, Outcome outcome, String text, String json) {
        this.name = name;
        this.kind = outcome.query().name();
        this.line = line;
        this.isExact = outcome.isExact();
        this.text = text;
        this.json = json;
    }

    /** The command as it is written, on one line and without comments, such as {@code masters of S;}. */
    public String name() {
        return name;
    }

    /** The kind of command, such as {@code masters} or {@code reduce}. It is the key {@code command} of the JSON. */
    public String kind() {
        return kind;
    }

    /** The line on which the command starts, counted from 1. */
    public int line() {
        return line;
    }

    /** False if the result is probabilistic: it was reconstructed, and confirmed only at random points. */
    public boolean isExact() {
        return isExact;
    }

    /** The lines that {@code lda run} prints under the command's heading, without their indentation. */
    public String text() {
        return text;
    }

    /** The object that {@code lda run --format json} has for this command among its {@code results}. */
    public String json() {
        return json;
    }

    /** The name, and the text under it. */
    @Override
    public String toString() {
        return name + System.lineSeparator() + text;
    }
}
