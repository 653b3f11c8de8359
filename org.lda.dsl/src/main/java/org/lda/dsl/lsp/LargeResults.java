package org.lda.dsl.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.results.Listing;
import org.lda.dsl.ide.results.Pages;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.ReduceCommand;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.run.Reports;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Lines;

/** Tables that no hint can hold: a hover shows one entry, and a command saves them all. */
record LargeResults(Document document, SourceFile file) {
    private static final int LONGEST_HOVER = 20_000;

    /** The current result of the command at an offset, if it is such a table. */
    Optional<Result> at(int offset) {
        return document.book.show(file).stream()
                .filter(shown -> shown.state() == Shown.State.CURRENT
                        && shown.statement().touches(offset))
                .flatMap(shown -> shown.result().stream())
                .filter(result -> result.listing() != null)
                .findFirst();
    }

    /** The normal form of the expression at an offset. */
    Optional<String> entry(int offset, Pages pages) {
        List<Expression> expressions = Models.statements(file.model(), ReduceCommand.class).stream()
                .filter(command -> Syntax.range(command).touches(offset))
                .findFirst()
                .<List<Expression>>map(ReduceCommand::getExpressions)
                .orElse(List.of());
        return IntStream.range(0, expressions.size())
                .filter(position -> Syntax.range(expressions.get(position)).touches(offset))
                .boxed()
                .findFirst()
                .flatMap(position -> at(offset).map(result -> entry(result, position, pages)));
    }

    private static String entry(Result result, int position, Pages pages) {
        Listing listing = Objects.requireNonNull(result.listing());
        try {
            String text = Reports.text(listing.entry(position, false, pages)).strip();
            return "The table's " + listing.place(position) + (result.isExact() ? "" : ", probabilistic")
                    + (result.isComplete() ? "" : ", by an incomplete basis")
                    + (text.length() > LONGEST_HOVER ? ", cut short here; 'Save the whole table' has all of it" : "")
                    + ":\n" + Lines.abridged(text, LONGEST_HOVER);
        } catch (Pages.UnavailableException gone) {
            return String.valueOf(gone.getMessage());
        }
    }

    /** A new file beside the document, since the protocol has no way to ask for a name. */
    Path destination() {
        Path source = FileUri.path(document.uri)
                .orElseThrow(() -> new Fix.Declined("Save the document first: the table goes into a file beside it."));
        String stem = String.valueOf(source.getFileName()).replaceFirst("\\.lda$", "") + "-table";
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> source.resolveSibling(stem + (number == 1 ? "" : "-" + number) + ".txt"))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }
}
