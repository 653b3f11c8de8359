package org.lda.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.dsl.answers.Query;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.results.Listing;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.ResultBook;
import org.lda.dsl.ide.results.ResultFile;
import org.lda.dsl.ide.results.RunPlan;
import org.lda.dsl.ide.worker.SingleResult;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.run.Reports;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Sources;
import org.lda.tests.support.Lda;
import org.lda.tests.support.LongCommand;

/** A table that stays in the worker, against the same one printed whole. */
class LargeResultTest {
    private static final Result WHOLE = Lda.answer(LongCommand.TEXT, -1);

    private final Worker worker =
            new Worker(List.of(System.getProperty("java.class.path")), new Worker.Controls("A clock", "A chip"));

    @AfterEach
    void stop() {
        worker.close();
    }

    private Result run(String text, int seconds) {
        SingleResult question = new SingleResult(message -> {}, () -> false);
        return question.answer(worker.run(Sources.of(text), List.of(1), new Worker.Limits(seconds, 512, 1), question));
    }

    private Optional<String> save(Result result, Path path, BooleanSupplier isCancelled) {
        return new ResultFile(result, worker, message -> {}, isCancelled).save(path);
    }

    @Test
    void onlyTheIndexIsSentAndEveryEntryCanBeReadAndSaved(@TempDir Path folder) throws Exception {
        Result result = run(LongCommand.TEXT, 0);
        assertEquals(List.of(), result.text().entries());
        Listing listing = result.listing();
        int[] found = listing.find("B( 6,5)");
        assertEquals(List.of(20, LongCommand.SIZE - 1), List.of(found.length, found[19]));
        assertEquals(
                List.of(WHOLE.latex().entries().get(found[19])),
                listing.entry(found[19], true, worker).entries());
        assertEquals(Optional.empty(), save(result, folder.resolve("all"), () -> false));
        assertEquals(
                "// probabilistic\na table of 1,200 normal forms\n" + Reports.text(WHOLE.text()),
                Files.readString(folder.resolve("all")));
    }

    @Test
    void aSaveThatStopsLeavesNoPartAndANewRunBringsALostTableBack(@TempDir Path folder) throws Exception {
        Result result = run(LongCommand.TEXT, 0);
        Path path = Files.writeString(folder.resolve("all"), "old");
        AtomicInteger pages = new AtomicInteger();
        assertEquals(
                Optional.of("Nothing was saved. Cancelled."), save(result, path, () -> pages.incrementAndGet() > 1));
        worker.close();
        Result again = run(LongCommand.TEXT, 0);
        assertTrue(save(result, path, () -> false).orElseThrow().endsWith("Run the command again."));
        assertEquals("old", Files.readString(path));
        assertEquals(List.of("all"), List.of(folder.toFile().list()));

        SourceFile file = SourceFile.of(LongCommand.TEXT);
        Query query = RunPlan.wholeFile(file).queries().get(1);
        ResultBook book = new ResultBook();
        book.finish(query, result);
        book.finish(query, again);
        assertEquals(Optional.empty(), save(book.show(file).get(0).result().orElseThrow(), path, () -> false));
    }

    @Test
    void aLimitNamesWhatRaisesIt() {
        String endless = LongCommand.FAMILY + "reduce B(900, 900) by B;";
        assertEquals(
                "Stopped at the time limit of 1 s. A clock can raise it.",
                assertThrows(Fix.Declined.class, () -> run(endless, 1)).getMessage());
    }
}
