package org.lda.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.cli.Main;
import org.lda.dsl.lda.Command;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.run.Failures;
import org.lda.dsl.run.TimeLimitException;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Range;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

/** A limit is kept and named, and the advice fits the command. */
class AdviceTest {
    private static final String DECLARATIONS = """
            ring R { indices n; functions f; parameters a; }
            system S in R { f(n+1) = a*f(n); }
            system Fixed extends S { set a = 2; }
            system Square in R { f(n+1) = f(n)^2; set a = 1; }
            family B { loops k; externals p; parameters s; kinematics p^2 = s; propagators k^2 - 1, (k + p)^2; }
            family K { loops k, l; externals p; kinematics p^2 = 1;
                propagators k^2, l^2, (k - p)^2, (l - p)^2, (k - l)^2; }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        recurrence t(n) = sum(binomial(n, k), k, 0, n) in R  | take the formula in smaller parts, such as one sum at a time
        reduce B(2, 1) by B                                  | give some parameters numbers, with 'at'
        reduce B(2, 1) by B at s = 2                         | give more parameters numbers, with 'at'
        reduce B(2, 1) by B at s = 2, d = 3                  | ask for fewer integrals, or lower powers
        reduce B(2, 1) by B at s = 2, d = e to order 9 in e  | expand to a lower order
        reduce B(2, 1) by B at s = 10^9999                   | use shorter numbers after 'at', or none: the cost grows with their digits
        differential equations of B at s = 1 + 1/10^999      | use shorter numbers after 'at', or none: the cost grows with their digits
        masters of B                                         | keep only the sectors that you need, with 'sectors' or 'cut'
        masters of S                                         | give some parameters numbers, with 'set'
        basis of Fixed                                       | ask only for the masters, which need no coefficients
        standard basis of Square                             | lower the system's 'bound'
        """)
    void theAdviceAfterALimitFitsTheCommand(String command, String advice) {
        SourceFile file = Lda.valid(DECLARATIONS + command + ";");
        Range place =
                Syntax.range(Models.statements(file.model(), Command.class).get(0));
        assertEquals(
                "The run reached its time limit of 5 s. Allow more; or " + advice + ".",
                Failures.of(file, place, () -> {
                            throw new TimeLimitException(5);
                        })
                        .orElseThrow()
                        .message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        reduce K(200, 200, 200, 200, 200) by K; | the limit of 268435456
        reduce B(1100, 1) by B;                 | the limit of 1023 dots
        reduce B(1, -600) by B;                 | the limit of 511
        closed form t(n) = 1/n! in R;           | write factorial(n)
        closed form t(n) = (2*n)! in R;         | write factorial(...)
        system T in R { f(n) != 0; }            | no inequalities
        """)
    void aRefusalSaysWhatStandsInTheWay(String statement, String words) throws IOException {
        Cli run = Cli.call("run", Files.writeString(folder.resolve("a.lda"), DECLARATIONS + statement));
        assertTrue(run.status() != 0 && run.err().contains(words), run.err());
    }

    /** A parallel stream would take the threads of Java's common pool, and would load the class of its tasks. */
    @Test
    void aDistantTermIsComputedOnTheThreadsThatWereAllowed() throws Exception {
        Path file = Files.writeString(folder.resolve("a.lda"), """
                ring R { indices n; functions f; }
                system S in R { f(n+2) = f(n+1) + f(n); f(0) = 0; f(1) = 1; }
                reduce f(5000) by S;
                """);
        BigInteger[] fibonacci = {BigInteger.ZERO, BigInteger.ONE};
        for (int n = 0; n < 5000; n++) {
            fibonacci = new BigInteger[] {fibonacci[1], fibonacci[0].add(fibonacci[1])};
        }
        Path classes = folder.resolve("classes");
        Process run = Cli.java(Main.class, List.of("-Xlog:class+load:file=" + classes), "run", file, "--threads", 1)
                .start();
        String output = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, run.waitFor());
        assertTrue(output.contains(" = " + fibonacci[0] + "\n"), output);
        String loaded = Files.readString(classes);
        assertTrue(loaded.contains("sequences.normal.BinarySplitting "));
        assertFalse(loaded.contains("java.util.stream.AbstractTask "));
    }
}
