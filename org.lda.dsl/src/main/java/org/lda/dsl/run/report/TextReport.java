package org.lda.dsl.run.report;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.formula.Notation;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.run.Deadline;
import org.lda.dsl.run.Input;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.run.Reports;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Lines;

/** Prints each result as it arrives, and diagnostics on standard error. */
public final class TextReport implements Report {
    private static final int LONGEST_HEADING = 2_000;
    private static final String MARGIN = "    ";

    private final Path file;
    private final PrintWriter out;
    private final PrintWriter err;

    private boolean isFirst = true;
    private boolean isSpoilt;

    public TextReport(Path file, PrintWriter out, PrintWriter err) {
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
        Printed display = display(outcome);
        String heading = heading(result, Reports.seconds(outcome.seconds())) + Reports.origin(outcome.stored());
        HeldOutput text = new HeldOutput(out);
        return deadline -> {
            try {
                text.write(() -> {
                    text.println(separator() + heading);
                    printBody(result, display, deadline, MARGIN, text::print);
                });
            } finally {
                isFirst &= !text.isReleased();
                isSpoilt |= text.isSpoilt();
            }
        };
    }

    @Override
    public Consumer<Deadline> prepareUnchanged(Result result) {
        String heading = heading(result, "unchanged");
        return deadline -> {
            out.println(separator() + heading);
            isFirst = false;
        };
    }

    /** What is printed under a result's heading, without the margin. */
    public static String body(Result result, Deadline deadline) {
        StringBuilder text = new StringBuilder();
        printBody(result, deadline.await(() -> display(result.outcome())), deadline, "", text::append);
        return text.toString();
    }

    private static Printed display(Outcome outcome) {
        return Printed.of(outcome.answer().display(outcome.query().printer().factoring()), Notation.TEXT);
    }

    private static String heading(Result result, String remark) {
        return Lines.abridged(result.heading().get(), LONGEST_HEADING) + "  // line " + result.line() + ", " + remark
                + (result.outcome().isExact() ? "" : ", probabilistic");
    }

    private String separator() {
        return isFirst ? "" : System.lineSeparator();
    }

    private static void printBody(
            Result result, Printed display, Deadline deadline, String margin, Consumer<String> text) {
        Outcome outcome = result.outcome();
        String lineEnd = System.lineSeparator();
        Consumer<String> comment = remark -> text.accept(margin + "// " + remark + lineEnd);
        if (!display.summary().isEmpty()) {
            text.accept(margin + display.summary() + (display.entries().isEmpty() ? "" : ":") + lineEnd);
        }
        boolean isWhole = false;
        try {
            deadline.forEach(
                    display.entries(),
                    entry -> Reports.lines(entry).stream()
                            .collect(Collectors.joining(lineEnd + margin, margin, lineEnd)),
                    text);
            isWhole = true;
        } finally {
            // Other results may follow, so the end of the output no longer shows that rows are missing.
            if (!isWhole) {
                comment.accept("truncated: the rest of this result is missing");
            }
        }
        if (!outcome.query().assumptions().isEmpty()) {
            comment.accept(Assumptions.text(outcome.query().assumptions()));
        }
        outcome.answer().caveat().ifPresent(comment);
        result.phases().ifPresent(phases -> {
            outcome.statistics().map(Reports::statistics).ifPresent(comment);
            phases.get().forEach((phase, seconds) -> comment.accept(phase + ": " + Reports.seconds(seconds)));
        });
    }

    @Override
    public boolean isSpoilt() {
        return isSpoilt;
    }

    @Override
    public void finish() {
        out.flush();
    }
}
