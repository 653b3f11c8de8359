package org.lda.dsl.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.formula.Notation;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.run.Reports;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Lines;

/** Prints each result as it arrives, and diagnostics on standard error. */
final class TextReport implements Report {
    private static final int LONGEST_HEADING = 2_000;
    private static final String MARGIN = "    ";

    private final Path file;
    private final PrintWriter out;
    private final PrintWriter err;

    private boolean isFirst = true;

    TextReport(Path file, PrintWriter out, PrintWriter err) {
        this.file = file;
        this.out = out;
        this.err = err;
    }

    @Override
    public void add(Diagnostic diagnostic) {
        err.println(Input.format(file, diagnostic));
    }

    @Override
    public Consumer<Deadline> prepare(Result result) {
        Outcome outcome = result.outcome();
        Printed display =
                Printed.of(outcome.answer().display(outcome.query().printer().factoring()), Notation.TEXT);
        String heading = Lines.abridged(result.heading().get(), LONGEST_HEADING);
        HeldOutput text = new HeldOutput(out);
        return deadline -> text.write(() -> print(heading, result, display, deadline, text));
    }

    private void print(String heading, Result result, Printed display, Deadline deadline, HeldOutput text) {
        Outcome outcome = result.outcome();
        if (!isFirst) {
            text.println("");
        }
        isFirst = false;
        text.println(heading + "  // line " + result.line() + ", " + Reports.seconds(outcome.seconds())
                + (outcome.isExact() ? "" : ", probabilistic") + Reports.origin(outcome.stored()));
        if (!display.summary().isEmpty()) {
            text.println(MARGIN + display.summary() + (display.entries().isEmpty() ? "" : ":"));
        }
        deadline.forEach(
                display.entries(),
                entry -> Reports.lines(entry).stream()
                        .collect(Collectors.joining(System.lineSeparator() + MARGIN, MARGIN, System.lineSeparator())),
                text::print);
        if (!outcome.query().assumptions().isEmpty()) {
            text.println(MARGIN + "// " + Assumptions.text(outcome.query().assumptions()));
        }
        outcome.answer().caveat().ifPresent(caveat -> text.println(MARGIN + "// " + caveat));
        result.phases().ifPresent(phases -> {
            outcome.statistics().ifPresent(statistics -> text.println(MARGIN + "// " + Reports.statistics(statistics)));
            phases.get()
                    .forEach(
                            (phase, seconds) -> text.println(MARGIN + "// " + phase + ": " + Reports.seconds(seconds)));
        });
    }

    @Override
    public void finish() {
        out.flush();
    }
}
