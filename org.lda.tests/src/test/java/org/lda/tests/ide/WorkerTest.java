package org.lda.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.ide.worker.WorkerMain;
import org.lda.dsl.text.Sources;
import org.lda.tests.support.Lda;

class WorkerTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @Test
    void aResultCrossesThePipeUnchangedAndAFailureDoesNotStopTheRest() {
        String text = "ring R { indices μ, n; functions f; } system S in R { f(μ+2, n) = f(μ, n)/μ; }"
                + "system D in R { vanish f(μ+j, n+j) for all j; } masters of D; basis of S;"
                // The rings in the pictures of these have roles: a dimension, a step, and a function on a subgrid.
                + "family T { loops k; propagators k^2 - 1; } masters of T;"
                + "ring G { indices x; functions u; parameters h; steps h; }"
                + "system H in G { u(x+3/2) = h*u(x+1/2); } basis of H;";
        List<Object> heard = new ArrayList<>();
        Worker.Listener listener = new Worker.Listener() {
            @Override
            public void progress(int statement, String message) {}

            @Override
            public void result(int statement, Result result) {
                heard.add(timeless(result));
            }

            @Override
            public void failure(int statement, String message) {
                heard.add(statement);
            }

            @Override
            public boolean isCancelled() {
                return false;
            }
        };
        try (Worker worker = new Worker(List.of(CLASS_PATH), Worker.Controls.PREFERENCES)) {
            assertEquals(
                    Optional.empty(),
                    worker.run(Sources.of(text), List.of(3, 4, 6, 9), new Worker.Limits(0, 256, 1), listener));
        }
        assertEquals(
                List.of(3, timeless(Lda.answer(text, 4)), timeless(Lda.answer(text, 6)), timeless(Lda.answer(text, 9))),
                heard);
    }

    @Test
    void aBusyWorkerEndsWhenItsEditorIsGone() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process worker = new ProcessBuilder(java, "-cp", CLASS_PATH, WorkerMain.class.getName()).start();
        try {
            worker.outputWriter()
                    .write(
                            "{sources: {files: {}, text:  'ring R { indices n; functions f; parameters a; }"
                                    + "system S in R { f(n+2) = (n+a)*f(n+1) + f(n); } reduce f(n+100000) by S;'}, statements: [2]}\n");
            worker.outputWriter().flush();
            assertTrue(worker.inputReader().readLine().contains("PROGRESS"));
            worker.outputWriter().close();
            assertTrue(worker.waitFor(1, TimeUnit.MINUTES));
        } finally {
            worker.destroyForcibly();
        }
    }

    private static Result timeless(Result result) {
        return new Result(
                result.text(),
                result.latex(),
                result.values(),
                result.dropped(),
                result.warnings(),
                result.assumptions(),
                result.isSolvable(),
                result.isComplete(),
                result.staircase(),
                result.figures(),
                result.stencils(),
                result.isExact(),
                0,
                result.isReused(),
                result.stored(),
                result.listing());
    }
}
