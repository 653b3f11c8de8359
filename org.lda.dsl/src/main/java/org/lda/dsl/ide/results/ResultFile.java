package org.lda.dsl.ide.results;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.run.Reports;
import org.lda.dsl.text.AtomicFile;

/** Saves a whole result as text. A large table passes through page by page. */
public record ResultFile(Result result, Pages pages, Consumer<String> progress, BooleanSupplier isCancelled) {
    /** Returns why nothing was saved, if so: no file ever holds a part. */
    public Optional<String> save(Path path) {
        try {
            AtomicFile.write(path, this::write);
            return Optional.empty();
        } catch (InterruptedIOException stopped) {
            return Optional.of("Nothing was saved. " + stopped.getMessage());
        } catch (IOException failure) {
            return Optional.of("Cannot write " + path + ": " + AtomicFile.cause(failure) + ".");
        }
    }

    private void write(OutputStream out) throws IOException {
        String qualifiers = (result.isExact() ? "" : "// probabilistic\n")
                + (result.isComplete() ? "" : "// incomplete basis\n")
                + result.warningLines("//");
        out.write((qualifiers + Reports.text(result.text())).getBytes(StandardCharsets.UTF_8));
        Listing listing = result.listing();
        int written = 0;
        while (listing != null && written < listing.size()) {
            progress.accept(listing.place(written));
            for (Printed.Entry entry : page(listing, written)) {
                out.write((String.join("\n", Reports.lines(entry)) + "\n").getBytes(StandardCharsets.UTF_8));
                written++;
            }
        }
    }

    private List<Printed.Entry> page(Listing listing, int from) throws InterruptedIOException {
        if (isCancelled.getAsBoolean()) {
            throw new InterruptedIOException("Cancelled.");
        }
        try {
            return pages.read(new Pages.Request(listing.key(), from, listing.size() - from, false));
        } catch (Pages.UnavailableException gone) {
            throw new InterruptedIOException(gone.getMessage());
        }
    }
}
