package org.lda.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.answers.Query;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.run.BasisCache;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.run.Runner;
import org.lda.dsl.source.SourceFile;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.solving.Solver;

/** Short ways from text to engine values and results. */
public final class Lda {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path CASES = Path.of("src/test/resources/cases");

    private Lda() {}

    public static SourceFile valid(String text) {
        SourceFile file = SourceFile.of(text);
        assertFalse(file.hasErrors(), () -> file.diagnostics() + " in\n" + text);
        return file;
    }

    /** The first system of a file. */
    public static LinearSystem system(String text) {
        SourceFile file = valid(text);
        SystemDeclaration first =
                Models.statements(file.model(), SystemDeclaration.class).get(0);
        return file.program().system(first).orElseThrow().linearSystem();
    }

    public static LinearSystem system(String ringClauses, String equations) {
        return system("ring R {" + ringClauses + "} system S in R {" + equations + "}");
    }

    public static List<LinearPolynomial> polynomials(String ringClauses, String equations) {
        return system(ringClauses, equations).equations();
    }

    /** The JSON keys of the file's last command. */
    public static Map<String, Object> result(String text) {
        Query query = lastQuery(text);
        return Printed.fields(outcome(query).answer(), query.printer());
    }

    public static Query lastQuery(String text) {
        SourceFile file = valid(text);
        List<Command> commands = Models.statements(file.model(), Command.class);
        return file.program().query(commands.get(commands.size() - 1)).orElseThrow();
    }

    /** The {@code value} of the file's last command. */
    public static List<String> values(String text) {
        return ((List<?>) result(text).get("value"))
                .stream().map(String.class::cast).toList();
    }

    /** Why the file's last command has no answer. */
    public static String failure(String text) {
        return assertThrows(Unanswerable.class, () -> result(text)).getMessage();
    }

    public static Outcome outcome(Query query) {
        return new Runner(new BasisCache(), Solver.standard(), false, Monitor.NONE).run(query);
    }

    /** What the editor's worker would answer for a statement, counted from the end if negative. */
    public static Result answer(String text, int statement) {
        SourceFile file = valid(text);
        List<Statement> statements = file.model().getStatements();
        return Result.of(outcome(file.program()
                .query(statements.get(Math.floorMod(statement, statements.size())))
                .orElseThrow()));
    }

    /** Compares formulas as rational functions. */
    public static void assertFormulas(List<String> expected, Object actual) {
        assertEquals(
                expected.stream().map(Fingerprint::of).toList(),
                ((List<?>) actual)
                        .stream()
                                .map(formula -> Fingerprint.of((String) formula))
                                .toList(),
                () -> "expected " + expected + " but got " + actual);
    }

    public static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".lda"))
                    .sorted()
                    .toList();
        }
    }
}
