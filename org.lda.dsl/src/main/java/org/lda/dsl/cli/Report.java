package org.lda.dsl.cli;

import org.lda.dsl.run.Outcome;
import org.lda.dsl.source.Diagnostic;

/** The output of {@code lda run} in one format. */
interface Report {
    void add(Diagnostic diagnostic);

    /** The heading is the command's text. */
    void add(String heading, int line, Outcome outcome);

    void finish();
}
