package org.lda.tests.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lda.dsl.export.Target;
import org.lda.dsl.ide.results.ResultBook;
import org.lda.dsl.ide.results.RunPlan;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.ide.worker.RunRecorder;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Sources;
import org.lda.tests.support.Cli;

/** An error costs only the commands that depend on it, in every way to run a file. */
class IndependentCommandsTest {
    /** The masters of D are no cones, which only the computation finds. The basis of H needs a shift beyond the limit. */
    private static final String DECLARATIONS = """
            ring R { indices x, y; operators X, Y; functions f; }
            system S in R { f(x+1, y) = 2*f(x, y); f(x, y+1) = 3*f(x, y); }
            system D in R { vanish f(x+j, y+j) for all j; }
            system H in R { (X^900000*Y - 1) @ f(x, y); (X^200000*Y^2 - Y^1000000) @ f(x, y); }
            """;

    private static final String GOOD = "reduce f(x+2, y+1) by S;\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            masters of D;        | basis of H;   | 1 | unsupported limit
            basis of H;          | masters of D; | 3 | limit unsupported
            basis of H;          | masters of H; | 3 | limit limit
            basis of H;          | basis of Z;   | 1 | unknown-name limit
            reduce f(x, y by S;  | basis of H;   | 1 | syntax limit
            """)
    void theLaterCommandHasItsResultAndTheStatusIsThatOfTheFirstError(
            String first, String second, int status, String codes) throws IOException {
        Path file = file(first + "\n" + second + "\n" + GOOD);
        Cli json = Cli.call("run", file, "--format=json");
        assertEquals(status, json.status());
        assertEquals(1, json.json().getAsJsonArray("results").size());
        assertEquals("[\"12*f(x, y)\"]", json.value(0).toString());
        assertEquals(
                codes,
                json.json().getAsJsonArray("diagnostics").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .filter(each -> each.get("severity").getAsString().equals("error"))
                        .map(each -> each.get("code").getAsString())
                        .collect(Collectors.joining(" ")));

        Cli text = Cli.call("run", file);
        assertEquals(status, text.status());
        assertTrue(text.out().startsWith("reduce f(x+2, y+1) by S;  // line 7"), text.out());
    }

    @Test
    void aCommandThatIsHeldBackSaysWhy() throws IOException {
        Path file = file("system B in R { f(x); }\nmasters of B;\n" + GOOD);
        assertTrue(Cli.call("run", file)
                .err()
                .contains(file + ":6:1: warning: This command was not run, because of the error on line 5."));
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void anExportSaysWhatItLacksAndSparesAnExistingFile(Target target) throws IOException {
        Path file = file("system B in R { f(x); }\nmasters of B;\n" + GOOD);
        Path script = folder.resolve("script.txt");
        assertEquals(1, Cli.call("compile", file, "--to", target, "-o", script).status());
        String incomplete = Files.readString(script);
        List<String> head = incomplete.lines().limit(4).toList();
        assertTrue(head.get(0).contains("INCOMPLETE"), incomplete);
        assertTrue(head.get(1).contains("The statement on line 5 is left out: "), incomplete);
        assertTrue(head.get(2).contains("The statement on line 6 is left out, because of line 5"), incomplete);
        assertTrue(head.get(3).contains("This export of LDA is INCOMPLETE"), incomplete);
        assertTrue(target == Target.SINGULAR || incomplete.matches("(?s).*\\b12\\b.*"), incomplete);

        Files.writeString(script, "good");
        Cli again = Cli.call("compile", file, "--to", target, "-o", script);
        assertEquals(1, again.status());
        assertEquals("good", Files.readString(script));
        assertEquals(incomplete, Files.readString(folder.resolve("script.incomplete.txt")));
        assertTrue(again.err().contains(script + " is unchanged"), again.err());
    }

    /** The good command is the third that the user has meant, so it may never be called result2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            basis of H;                    | reduce g(n) by S; | result3
            system T in R { f(n; } basis of H; | basis of H;   | result3
            basis of H;                    | maters of S;      | resultAt
            ranking K = lex basis of S     | system T in R { f(n); } | resultAt
            basis of S                     | masters of S;     | resultAt
            basis of H;                    | ring Q { indices m; functions g; } basis S; | resultAt
            """)
    void aResultNeverTakesTheNameOfAnotherInAnIncompleteExport(String first, String second, String name)
            throws IOException {
        Cli run = Cli.call("compile", file(first + "\n" + second + "\n" + GOOD), "--to=sympy");
        assertEquals(1, run.status());
        assertEquals(
                List.of(name),
                run.out()
                        .lines()
                        .filter(line -> line.startsWith("result"))
                        .map(line -> line.replaceFirst("(\\d+x1)? = \\[", ""))
                        .toList());
    }

    @Test
    void whatTheTargetCannotExpressIsLeftOut() throws IOException {
        Path file = Files.writeString(folder.resolve("input.lda"), """
                ring R { indices n; functions f; }
                system Square in R { f(n+1) = f(n)^2; }
                system Linear in R { f(n+1) = 2*f(n); }
                """);
        Cli run = Cli.call("compile", file, "--to=singular");
        assertEquals(1, run.status());
        assertTrue(run.out().contains("// The statement on line 2 is left out: Only linear"), run.out());
        assertTrue(run.out().contains("// system Linear: "), run.out());
    }

    @Test
    void anExportWithoutAnyResultWritesNothing() throws IOException {
        Path script = folder.resolve("script.py");
        assertEquals(
                3,
                Cli.call("compile", file("basis of H;"), "--to=sympy", "-o", script)
                        .status());
        assertFalse(Files.exists(script));
    }

    /** The process is killed during the first command, as the system may do when the memory is full. */
    @Test
    void anEditorShowsTheResultsBehindASyntaxErrorAndACrash() {
        SourceFile file = SourceFile.of(DECLARATIONS + """
                ring Q { indices n; functions g; parameters a, b, c; }
                system E in Q { g(n+2) = (n + a + b)*g(n+1) + (n*c + a)*g(n); }
                maters of S;
                reduce g(n+100000) by E;
                """ + GOOD);
        RunPlan plan = RunPlan.wholeFile(file);
        assertEquals(7, plan.obstacle().orElseThrow().line());
        ResultBook book = new ResultBook();
        Set<ProcessHandle> others = ProcessHandle.current().children().collect(Collectors.toSet());
        RunRecorder recorder = new RunRecorder(plan, book, new RunRecorder.Watcher() {
            @Override
            public void progress(String message) {
                if (message.equals("line 8, reduce")) {
                    ProcessHandle.current()
                            .children()
                            .filter(child -> !others.contains(child))
                            .forEach(ProcessHandle::destroyForcibly);
                }
            }

            @Override
            public void answered() {}

            @Override
            public boolean isCancelled() {
                return false;
            }
        });
        try (Worker worker = new Worker(List.of(System.getProperty("java.class.path")), Worker.Controls.PREFERENCES)) {
            Worker.Limits limits = new Worker.Limits(0, 256, 1);
            assertEquals(Optional.empty(), worker.run(plan.sources(), recorder.statements(), limits, recorder));
            Worker.Exported exported = worker.export(
                    Sources.of(DECLARATIONS + "masters of D;" + GOOD),
                    Target.SYMPY,
                    limits,
                    message -> {},
                    () -> false);
            assertTrue(exported.isWritten() && !exported.isComplete(), exported.text());
        }
        List<Shown> shown = book.show(file);
        assertTrue(shown.get(shown.size() - 2).failure().contains("ended unexpectedly"), shown::toString);
        assertEquals(
                List.of("12*f(x, y)"),
                shown.get(shown.size() - 1).result().orElseThrow().values());
    }

    private Path file(String commands) throws IOException {
        return Files.writeString(folder.resolve("input.lda"), DECLARATIONS + commands);
    }
}
