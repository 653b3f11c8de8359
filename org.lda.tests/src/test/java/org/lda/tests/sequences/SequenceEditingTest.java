package org.lda.tests.sequences;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.ide.assist.Completions;
import org.lda.dsl.ide.assist.Proposal;
import org.lda.dsl.ide.navigation.Hovers;
import org.lda.dsl.ide.navigation.Occurrences;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Marked;

class SequenceEditingTest {
    private static final String START =
            "ring R { indices n; functions f; parameters z; } system S in R { f(n+1) = z*f(n); f(0) = 1; }\n";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            rec|                                              # recurrence … = … in …
            clo|                                              # closed form … = … in …
            recurrence s(|                                    # n
            recurrence s(n) = bin| in R;                      # binomial(n, k)
            recurrence s(n) = f(n) in |                       # R; S
            recurrence s(n) = sum(z^j|, jump, 0, n) in R;     # jump
            recurrence s(n) = sum(binomial(n, k)*f|, k, 0, n) in S; # factorial(n); f(n)
            system T in R { f(n+1) = qp| }                    # qpochhammer(a, q, n)
            """)
    void proposes(String text, String labels) {
        Marked marked = Marked.of(START + text);
        assertEquals(
                labels,
                Completions.at(marked.file(), marked.caret()).stream()
                        .map(Proposal::label)
                        .collect(Collectors.joining("; ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            |recurrence s(n) = f(n) in S;                     # A proved linear recurrence
            recurrence |s(n) = f(n) in S;                     # the sequence that this command defines
            recurrence s(n) = |factorial(n) in R;             # factorial(n): 1*2*...*n.
            recurrence s(n) = sum(|k, k, 0, n) in R;          # the variable of this sum
            recurrence s(n) = f(n) in |S;                     # Initial values: f(0) = 1;
            """)
    void explains(String text, String words) {
        Marked marked = Marked.of(START + text);
        String hover = Hovers.at(marked.file(), marked.caret()).orElseThrow();
        assertTrue(hover.contains(words), hover);
    }

    @Test
    void theVariableOfASumIsItsOwn() {
        Marked marked = Marked.of(START + "recurrence s(n) = sum(|k^k, k, 0, n) + sum(k, k, 0, n) in R;");
        assertEquals(
                3,
                Occurrences.at(marked.file(), marked.caret())
                        .orElseThrow()
                        .all(marked.file())
                        .size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            latex       # \\frac{{(2\\,n)!}}{{n!}^{2}}
            maple       # s(n) = factorial(2*n)/factorial(n)^2
            mathematica # s[n] -> Factorial[2*n]/Factorial[n]^2
            sympy       # f(0) - 1
            singular    # The initial values of system S are left out.
            """)
    void exports(String target, String words, @TempDir Path folder) throws IOException {
        Cli run = Cli.call(
                "compile",
                Files.writeString(
                        folder.resolve("sum.lda"),
                        START + "reduce f(3) by S; closed form s(n) = sum(binomial(n, k)^2, k, 0, n) in R;"),
                "--to",
                target);
        assertTrue(run.out().contains(words), run.toString());
    }
}
