package org.lda.tests.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.lda.dsl.api.LdaRun;
import org.lda.dsl.api.Problem;
import org.lda.dsl.api.Result;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;
import org.lda.tests.support.Cli;

/** The Java API for text, as a program outside LDA uses it. */
class LdaRunTest {
    private static final String RING = "ring R { indices n; functions f; parameters a; }\n";
    private static final String POWERS = RING + "system S in R { f(n+1) = a*f(n); }\n";
    private static final String ENDLESS =
            RING + "system S in R { f(n+2) = (n + a)*f(n+1) + f(n); } reduce f(n+100000) by S;";

    @TempDir
    Path folder;

    @Test
    void resultsAndProblemsHaveTheirPlaces() {
        LdaRun run = LdaRun.of(POWERS + "  masters of T;\nreduce /* three steps */ f(n+3)\n  by S;");
        assertTrue(run.hasErrors());
        Problem problem = run.problems().get(0);
        assertEquals(
                List.of(true, 3, 14, "unknown-name"),
                List.of(problem.isError(), problem.line(), problem.column(), problem.code()));
        assertTrue(problem.message().startsWith("Unknown system 'T'"));

        assertEquals(1, run.results().size());
        Result result = run.results().get(0);
        assertEquals(
                List.of("reduce f(n+3) by S;", "reduce", 4, true),
                List.of(result.name(), result.kind(), result.line(), result.isExact()));
        assertEquals("f(n+3) = a^3*f(n)", result.text().lines().findFirst().orElseThrow());
    }

    @Test
    void aFileFindsItsListAndHasTheJsonOfTheCommandLine() throws IOException {
        Files.writeString(folder.resolve("list"), "A[2]\n");
        Path file = Files.writeString(
                folder.resolve("a.lda"), "family A { loops k; propagators k^2 - 1; } reduce from \"list\" by A;");
        JsonObject expected = Cli.call("run", file, "--format=json", "--no-checkpoint")
                .json()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject();
        JsonObject actual =
                JsonParser.parseString(LdaRun.of(file).results().get(0).json()).getAsJsonObject();
        expected.remove("seconds");
        actual.remove("seconds");
        assertEquals(expected, actual);
    }

    @Test
    void aMonitorThatCancelsOnceEndsTheRun() {
        AtomicInteger calls = new AtomicInteger();
        Monitor once = new Monitor() {
            @Override
            public boolean isCancelled() {
                return calls.incrementAndGet() == 20;
            }
        };
        assertThrows(CancellationException.class, () -> LdaRun.of(ENDLESS, once));
    }

    @Test
    void anExceptionOfTheMonitorReachesTheCaller() {
        ArithmeticException own = new ArithmeticException();
        Monitor throwing = new Monitor() {
            @Override
            public void progress(Statistics soFar) {
                throw own;
            }
        };
        assertSame(own, assertThrows(ArithmeticException.class, () -> LdaRun.of(ENDLESS, throwing)));
    }

    @Test
    void anInterruptCancelsTheRunAndStaysSet() {
        Thread caller = Thread.currentThread();
        AtomicBoolean isFirst = new AtomicBoolean(true);
        Monitor interrupting = new Monitor() {
            @Override
            public void progress(Statistics soFar) {
                if (isFirst.getAndSet(false)) {
                    caller.interrupt();
                }
            }
        };
        assertThrows(CancellationException.class, () -> LdaRun.of(ENDLESS, interrupting));
        assertTrue(Thread.interrupted());
    }

    @Test
    void wrongUseNamesItsCause() throws IOException {
        Path plain = Files.writeString(folder.resolve("plain"), "");
        assertNames(IOException.class, "no such file", () -> LdaRun.of(folder.resolve("absent.lda")));
        assertNames(IllegalArgumentException.class, "pass a Path", () -> LdaRun.of("examples/laplace.lda"));
        assertNames(IllegalArgumentException.class, "must be a folder", () -> LdaRun.of(POWERS, Monitor.NONE, plain));
        assertNames(IllegalArgumentException.class, "The monitor is null", () -> LdaRun.of(POWERS, null));
        assertNames(IllegalArgumentException.class, "text", () -> LdaRun.of((String) null));
    }

    private static void assertNames(Class<? extends Exception> type, String words, Executable call) {
        String message = assertThrows(type, call).getMessage();
        assertTrue(message.contains(words), message);
    }
}
