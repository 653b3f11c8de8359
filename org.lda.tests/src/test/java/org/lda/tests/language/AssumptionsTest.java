package org.lda.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

class AssumptionsTest {
    private static final String DECLARATIONS = """
            ring R { indices n, m; functions g; parameters a, b; }
            ring L { indices n; functions f; parameters a, b; }
            system S in L { f(n+1) = (n + a)*b*f(n); set b = 2; }
            system C in L { f(n+2) = f(n); }
            system N in L { f(n+1) = a*f(n)^2; }
            system V in L { f(n+1) = f(n) + binomial(n-1, n-1); f(0) = 0; }
            family T { loops k; parameters x; propagators k^2 - x; }
            """;

    @TempDir
    Path folder;

    private Cli call(String command, String... call) throws IOException {
        Path file = Files.writeString(folder.resolve("a.lda"), DECLARATIONS + command + ";");
        return Cli.call(Stream.concat(Arrays.stream(call), Stream.of(file)).toArray());
    }

    /** In V, f(1) is f(0), so the normal form f(n) + 1 of f(n+1) is wrong at n = 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            closed form s(n) = sum(binomial(m-k, m), k, 0, n) in R | generic, non-integer m
            recurrence s(n) = binomial(m + a, n) in R              | generic, non-integer m; generic a
            reduce f(n+1) by V                                     | large enough n
            reduce f(n+1) by S                                     | generic n and a
            masters of S                                           | generic n and a
            standard basis of N                                    | generic a
            reduce f(n+1) by N                                     | generic a
            masters of T                                           | generic d and x
            reduce T(2) by T at x = 3                              | generic d
            reduce T(2) by T at d = 4 - 2*e to order 1 in e        | generic x
            """)
    void aResultStatesWhatItAssumesInEveryFormat(String command, String assumptions) throws IOException {
        assertTrue(call(command, "run").out().contains("    // assumes " + assumptions + "\n"));
        assertEquals(
                new Gson().toJsonTree(assumptions.split("; ")),
                call(command, "run", "--format=json")
                        .json()
                        .getAsJsonArray("results")
                        .get(0)
                        .getAsJsonObject()
                        .get("assumptions"));
        assertTrue(call(command, "compile", "--to=sympy").out().contains("# It assumes " + assumptions + ".\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"masters of C", "reduce f(3) by V", "closed form s(n) = sum(k, k, 0, n) in R"})
    void oneThatAssumesNothingSaysNothing(String command) throws IOException {
        Cli run = call(command, "run");
        assertEquals(0, run.status(), run.err());
        assertFalse(run.out().contains("assumes") || run.err().contains("generic"), run.toString());
    }

    /** The closed form is 1, but for m = 2 the sums are 1, 1, 1, 2, 5. */
    @ParameterizedTest
    @ValueSource(strings = {"closed form", "recurrence"})
    void anIndexThatIsTakenForAParameterWarns(String command) throws IOException {
        String warnings = call(command + " s(n) = sum(binomial(m-k, m), k, 0, n) in R", "run")
                .err();
        assertTrue(
                warnings.contains(":8:1: warning: The index m is taken as a generic parameter, not as an integer"),
                warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"closed form s(n) = g(n, m) in R", "recurrence s(n) = 2^(n*m) in R"})
    void soDoesAnErrorThatThisCauses(String command) throws IOException {
        String error = call(command, "run").err();
        assertTrue(error.contains("error: ") && error.contains("a generic parameter stands for m here"), error);
    }

    /** The closed form is n! - 2^n, but "factorial(n) - 2^n" would be 0 in this ring. */
    @Test
    void aResultNeverUsesABuiltinThatTheRingHides() {
        String system = """
                ring R { indices n; functions f, factorial; }
                system S in R { f(n+1) = (n+1)*f(n); f(0) = 1; factorial(n+1) = 2*factorial(n); factorial(0) = 1; }
                """;
        assertTrue(Lda.failure(system + "closed form s(n) = f(n) - factorial(n) in S;")
                .contains("Rename that function"));
        assertEquals(List.of("2^n"), Lda.values(system + "closed form s(n) = factorial(n) in S;"));
    }
}
