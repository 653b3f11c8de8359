package org.lda.tests.workbench;

import static org.lda.tests.workbench.Screen.await;
import static org.lda.tests.workbench.Screen.awaitEqual;
import static org.lda.tests.workbench.Screen.keys;
import static org.lda.tests.workbench.Screen.onUi;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.lda.dsl.ui.run.RunJob;

/** Prints the editor's response times. The tests leave it out; docs/performance.md has the command. */
class EditorBenchmark extends WorkbenchCase {
    private static final int WARM_UP = 10;
    private static final int ROUNDS = 30;
    private static final String BLOCK = """
            system S# in R {
                (a-2*k-n)*f(k+1, n+1) - 2*a^2*k*f(k+2, n+1) - n*f(k, n+2) - n*(a^2-#)*f(k+1, n+2);
                (n-k)*f(k+1, n+1) - k*(#+a^2)*f(k+2, n+1) + k*f(k+2, n) - n*f(k, n+2);
                vanish f(k, n+j) for all j;
            }

            // The masters, and one normal form.
            masters of S#;
            reduce f(k+2, n+3) by S#;

            """;

    @Test
    void markersAndAssistInTwoThousandLines() throws Exception {
        StringBuilder text = new StringBuilder(RING);
        for (int system = 1; system <= 200; system++) {
            text.append(BLOCK.replace("#", "" + system));
        }
        Editor editor = open(text.toString());
        List<Long> markers = new ArrayList<>();
        List<Long> assist = new ArrayList<>();
        for (int round = 0; round < WARM_UP + ROUNDS; round++) {
            editor.select("(a^2-100|)");
            Thread.sleep(700);
            long start = System.nanoTime();
            onUi(() -> editor.widget().insert("*z"));
            awaitEqual(List.of("z"), editor::errors);
            markers.add(since(start));
            onUi(() -> editor.widget().replaceTextRange(editor.offsetOf("100|*z"), 2, ""));
            awaitEqual(List.of(), editor::errors);

            editor.select("(a^2-|100)");
            Thread.sleep(700);
            start = System.nanoTime();
            onUi(() -> editor.widget().insert(" "));
            keys("ctrl+space");
            await(Editor::proposals, proposals -> proposals.contains("a  a parameter"));
            assist.add(since(start));
            keys("Escape");
            onUi(() -> editor.widget().replaceTextRange(editor.offsetOf("a^2-| 100"), 1, ""));
        }
        report("markers, first edits", markers.subList(0, WARM_UP));
        report("markers", markers.subList(WARM_UP, markers.size()));
        report("assist, first requests", assist.subList(0, WARM_UP));
        report("assist", assist.subList(WARM_UP, assist.size()));
    }

    @Test
    void cancelling() throws Exception {
        Editor editor = open(NeverFrozenTest.ENDLESS);
        List<Long> times = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            keys("ctrl+shift+Return");
            Thread.sleep(4_000);
            long start = System.nanoTime();
            Job.getJobManager().cancel(RunJob.class);
            editor.awaitRunsOver();
            times.add(since(start));
        }
        report("cancel", times);
    }

    private static long since(long start) {
        return (System.nanoTime() - start) / 1_000_000;
    }

    private static void report(String what, List<Long> milliseconds) {
        List<Long> sorted = milliseconds.stream().sorted().toList();
        System.out.printf(
                "%s: median %d ms, worst %d ms%n", what, sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
    }
}
