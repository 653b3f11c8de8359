package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lda.tests.support.Gammas.bubble;
import static org.lda.tests.support.Gammas.rising;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.answers.Query;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Models;
import org.lda.dsl.run.BasisCache;
import org.lda.dsl.run.Runner;
import org.lda.dsl.source.SourceFile;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.solving.Solver;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

/** A family with dependent lines is no more than its independent parts, whatever is asked and in whatever order. */
class DependentLinesTest {
    private static final String HEAD = "loops a, b; externals p; kinematics p^2 = 1;";
    private static final String THRESHOLD = "family K {" + HEAD
            + "propagators a^2, (a + p)^2 - 1, (a - p)^2 - 1, b^2, (b + p)^2 - 1, (b - p)^2 - 1, (a - b)^2; }";

    /** Six lines, of which the first three, times their factors, add up to the constant. */
    record Lines(List<String> all, List<Integer> factors, int constant) {
        String family(String name, List<String> lines, String clauses) {
            return "family " + name + " {" + HEAD + "propagators " + String.join(", ", lines) + ";" + clauses + "}";
        }

        /** The families P0, P1 and P2, each of which lacks one of the three lines. */
        String parts() {
            return IntStream.range(0, 3)
                    .mapToObj(line -> family("P" + line, without(all, line), ""))
                    .collect(Collectors.joining());
        }

        /** An integral in terms of those of the parts, by school algebra. */
        String split(List<Integer> powers) {
            int absent = powers.subList(0, 3).indexOf(0);
            if (absent >= 0) {
                return integral("P" + absent, without(powers, absent));
            }
            int lowest = powers.indexOf(Collections.min(powers.subList(0, 3)));
            if (powers.get(lowest) > 0 && constant != 0) {
                return "(" + lowered(powers, -1) + ")/(" + constant + ")";
            }
            // A numerator is written in the other two lines. If there is none, the last line takes over their powers.
            int solved = powers.get(lowest) < 0 ? lowest : 2;
            List<Integer> raised = moved(powers, solved, 1);
            return "(" + (constant == 0 ? "" : "(" + constant + ")*" + split(raised)) + " - (" + lowered(raised, solved)
                    + "))/(" + factors.get(solved) + ")";
        }

        /** The integral times the sum of the three lines with their factors, but for one. */
        private String lowered(List<Integer> powers, int leftOut) {
            return IntStream.range(0, 3)
                    .filter(line -> line != leftOut)
                    .mapToObj(line -> "(" + factors.get(line) + ")*" + split(moved(powers, line, -1)))
                    .collect(Collectors.joining(" + "));
        }
    }

    /** With p^2 = 1, the squared masses 0, 1 and 4 put most sectors on shell or at a threshold. */
    @Provide
    Arbitrary<Lines> lines() {
        return Combinators.combine(Arbitraries.of(0, 1, 1, 4).list().ofSize(6), Arbitraries.of(false, false, true))
                .as((m, isLinear) -> new Lines(
                        List.of(
                                "a^2 - " + m.get(0),
                                "(a + p)^2 - " + m.get(1),
                                isLinear ? "2*a*p - " + m.get(2) : "(a - p)^2 - " + m.get(2),
                                "b^2 - " + m.get(3),
                                "(b + p)^2 - " + m.get(4),
                                "(a - b)^2 - " + m.get(5)),
                        isLinear ? List.of(-1, 1, -1) : List.of(-2, 1, 1),
                        isLinear ? 1 + m.get(0) - m.get(1) + m.get(2) : 2 + 2 * m.get(0) - m.get(1) - m.get(2)));
    }

    @Property(tries = 15, seed = "21")
    void aFamilyAgreesWithItsIndependentParts(
            @ForAll("lines") Lines lines,
            @ForAll @Size(6) List<@IntRange(min = -1, max = 2) Integer> powers,
            @ForAll @IntRange(min = 3, max = 5) int dotted) {
        String differences = List.of(
                        moved(powers, dotted, 3),
                        powers.stream().map(power -> Math.max(1, power)).toList(),
                        moved(List.of(0, 0, 1, 0, 1, 1), dotted, 4))
                .stream()
                .map(own -> integral("F", own) + " - " + lines.split(own))
                .collect(Collectors.joining(", "));
        List<Object> values = values(
                lines.family("F", lines.all(), "") + lines.parts() + "masters of F, P0, P1, P2; reduce " + differences
                        + " by F, P0, P1, P2; masters of F, P0, P1, P2; masters of F; masters of P0, P1, P2;",
                Solver.standard());
        assertEquals(List.of("0", "0", "0"), values.get(1));
        assertEquals(List.of(values.get(3), values.get(3)), List.of(values.get(0), values.get(2)));
        // Without a constant, the relation also ties masters of different parts together.
        if (lines.constant() != 0) {
            assertEquals(((List<?>) values.get(4)).size(), ((List<?>) values.get(3)).size());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"EXACT", "MODULAR"})
    void dotsAtAThresholdBringNoNewMasters(Solver.Method method) {
        List<String> masters = List.of("K(0, 1, 0, 0, 1, 0, 0)", "K(0, 1, 0, 1, 0, 0, 1)", "K(0, 0, 1, 0, 1, 0, 1)");
        Solver standard = Solver.standard();
        List<Object> values = values(
                THRESHOLD + "masters of K; reduce K(0, 0, 1, 0, 1, 0, 5) by K; masters of K;",
                new Solver(method, standard.criteria(), standard.threads()));
        assertEquals(List.of(masters, masters), List.of(values.get(0), values.get(2)));
        Lda.assertFormulas(
                Lda.values("family P {" + HEAD + "propagators a^2, (a - p)^2 - 1, b^2, (b + p)^2 - 1, (a - b)^2; }"
                                + "reduce P(0, 1, 0, 1, 5) by P;")
                        .stream()
                        .map(value -> value.replace("P(0, 1, 0, 1, 0)", masters.get(0))
                                .replace("P(0, 1, 0, 1, 1)", masters.get(2)))
                        .toList(),
                values.get(1));
    }

    /** Each loop has 2*D1 = D2 + D3. */
    @Test
    void anIntegralWithAllLinesAtAThresholdObeysBothPartialFractions() {
        assertEquals(
                List.of("0", "0"),
                Lda.values(THRESHOLD
                        + "reduce 2*K(2, 1, 1, 2, 1, 1, 1) - K(3, 0, 1, 2, 1, 1, 1) - K(3, 1, 0, 2, 1, 1, 1),"
                        + "2*K(2, 1, 1, 2, 1, 1, 1) - K(2, 1, 1, 3, 0, 1, 1) - K(2, 1, 1, 3, 1, 0, 1) by K;"));
    }

    /** The two massive lines are the massless one plus and minus 2*k*p, and each is on shell. */
    @ParameterizedTest
    @CsvSource({"1", "4", "9", "-3"})
    void linesOnShellGiveTheirGammaFunctions(int a) {
        Lda.assertFormulas(
                List.of(
                        onShell(a, 7) + "*F(0, 1, 0)",
                        onShell(a + 1, 1) + "*F(0, 1, 0)",
                        "(" + onShell(a + 1, 2) + " + " + onShell(a + 2, 1) + ")/2*F(0, 1, 0)",
                        "(2*" + onShell(a - 1, 3) + " - " + onShell(a, 2) + ")*F(0, 1, 0)"),
                Lda.values("family F { loops k; externals p; kinematics p^2 = 1;"
                        + "propagators -k^2, 1 - (k + p)^2, 1 - (k - p)^2; }"
                        + "reduce F(%d, 0, 7), F(%<d, 1, 1), F(%<d, 1, 2), F(%<d, -1, 3) by F;".formatted(a)));
    }

    /** Gamma(a + b - d/2) Gamma(d - 2a - b)/(Gamma(b) Gamma(d - a - b)), over its value for the tadpole. */
    private static String onShell(int a, int b) {
        return rising("1 - d/2", a + b - 1) + "*" + rising("d - 1", 1 - 2 * a - b) + "/" + rising("1", b - 1) + "/"
                + rising("d - 1", 1 - a - b);
    }

    /** On the cut of the first two lines, the third is the constant 2*s. */
    @Test
    void aLineThatDependsOnCutOnesIsAConstant() {
        Lda.assertFormulas(
                List.of("F(1, 1, 0)/(2*s)^5", "(2*s)^3*F(1, 1, 0)"),
                Lda.values("family F { loops k; externals p; parameters s; kinematics p^2 = s;"
                        + "propagators k^2, (k + p)^2, (k - p)^2; cut 1, 2; } reduce F(1, 1, 5), F(1, 1, -3) by F;"));
    }

    /**
     * The banana with five masses has 2^5 - 5 - 1 masters in its top sector, far more than its integrals of degree 1
     * span, and the cut leaves one product of tadpoles. No symmetry helps here.
     */
    @Test
    void aMultipleOfALineBringsNoMastersOfAnyRank() {
        assertEquals(
                26 + 1,
                Lda.values(
                                "family F { loops a, b, c, e; externals p; kinematics p^2 = 1; propagators a^2 - 2, b^2 - 3,"
                                        + "c^2 - 7, e^2 - 13, (a + b + c + e - p)^2 - 11, 5*a^2 - 10; cut 2, 3, 4, 5;"
                                        + "numerators a*p, b*p, c*p, e*p, a*b, a*c, a*e, b*c, b*e; symmetries off; } masters of F;")
                        .size());
    }

    /**
     * The sample is from a release that took this integral for a master. Its massless bubble leaves a power of a^2, which
     * goes from 2 - d/2 to 4 - d/2 beside a line on shell.
     */
    @Test
    void aStoredTableWithAFalseMasterIsNotUsed(@TempDir Path store) throws IOException {
        Path samples = Path.of("src/test/resources/checkpoints");
        Path results = Files.createDirectory(store.resolve("results"));
        try (Stream<Path> files = Files.list(samples.resolve("store-dependent-lines"))) {
            for (Path file : files.toList()) {
                Files.copy(file, results.resolve(file.getFileName()));
            }
        }
        Cli run = Cli.call("run", samples.resolve("dependent-lines.lda"), "--format=json", "--store", store);
        Lda.assertFormulas(
                List.of(bubble("1", 0, "1", 2) + "*" + rising("3 - d", 2) + "*" + rising("2*d - 5", -4) + "/"
                        + rising("3*d/2 - 3", -2) + "*K(0, 0, 1, 1, 0, 1)"),
                List.of(run.value(0).getAsJsonArray().get(0).getAsString()));
    }

    /** Those of all commands, which share what they find out, as in a run. */
    private static List<Object> values(String text, Solver solver) {
        SourceFile file = Lda.valid(text);
        Runner runner = new Runner(new BasisCache(), solver, false, Monitor.NONE);
        List<Object> values = new ArrayList<>();
        for (Command command : Models.statements(file.model(), Command.class)) {
            Query query = file.program().query(command).orElseThrow();
            Map<String, Object> fields = Printed.fields(runner.run(query).answer(), query.printer());
            values.add(fields.get("value"));
        }
        return values;
    }

    private static String integral(String family, List<Integer> powers) {
        return powers.stream().map(String::valueOf).collect(Collectors.joining(", ", family + "(", ")"));
    }

    private static List<Integer> moved(List<Integer> powers, int line, int step) {
        List<Integer> moved = new ArrayList<>(powers);
        moved.set(line, moved.get(line) + step);
        return moved;
    }

    private static <T> List<T> without(List<T> all, int position) {
        List<T> rest = new ArrayList<>(all);
        rest.remove(position);
        return rest;
    }
}
