package org.lda.dsl.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.ide.hints.ResultHints;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.run.Reports;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Lines;
import org.lda.dsl.text.Range;

/** What a run has found, in the forms that every client shows: diagnostics and hovers. */
record RunResults(Document document, SourceFile file) {
    private static final int LONGEST_TEXT = 5_000;

    /** Failures and warnings are for all clients, and results for those that have no inlay hints for them. */
    List<Diagnostic> diagnostics(Capabilities client) {
        List<Diagnostic> found = new ArrayList<>();
        for (Shown shown : document.book.show(file)) {
            if (shown.state() == Shown.State.FAILED) {
                found.add(at(shown, DiagnosticSeverity.Error, "run", shown.failure()));
            } else if (shown.state() == Shown.State.CURRENT) {
                if (!client.showsHints()) {
                    found.add(at(
                            shown,
                            DiagnosticSeverity.Information,
                            "result",
                            ResultHints.of(shown).label()));
                }
                for (Warning warning : shown.result().orElseThrow().warnings()) {
                    found.add(at(shown, DiagnosticSeverity.Warning, warning.code(), warning.message()));
                }
            }
        }
        return found;
    }

    /** The result in full, if the offset is in the first word of its statement. */
    Optional<String> hover(int offset) {
        return document.book.show(file).stream()
                .filter(shown -> shown.statement().touches(offset)
                        && document.text
                                .substring(shown.statement().start(), offset)
                                .chars()
                                .allMatch(Character::isLetter))
                .findFirst()
                .map(RunResults::inFull);
    }

    static String inFull(Shown shown) {
        return Lines.abridged(
                shown.caption()
                        + shown.result()
                                .map(result -> "\n" + result.warningLines("//") + text(result))
                                .orElse(""),
                LONGEST_TEXT);
    }

    private static String text(Result result) {
        return result.listing() == null
                ? Reports.text(result.text())
                : "Hover over an expression for its normal form, or take the code action 'Save the whole table'.";
    }

    /** Only the first line is marked, since a statement may have thousands. */
    private Diagnostic at(Shown shown, DiagnosticSeverity severity, String code, String message) {
        Range statement = shown.statement();
        Range line = file.lines().line(file.lines().lineOf(statement.start()));
        return new Diagnostic(
                document.range(new Range(statement.start(), Math.min(statement.end(), line.end()))),
                message,
                severity,
                "lda",
                code);
    }
}
