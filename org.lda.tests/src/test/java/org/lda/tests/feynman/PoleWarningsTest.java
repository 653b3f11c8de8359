package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.dsl.ide.hints.ResultHints;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.text.Range;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

/** In four dimensions the tadpole and the bubble have simple poles, so zero times either of them is not zero. */
class PoleWarningsTest {
    private static final String BUBBLE =
            "family B { loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m, (k + p)^2 - m; }\n";

    @TempDir
    Path folder;

    private Cli call(String command, Object... call) throws IOException {
        Path file = Files.writeString(folder.resolve("bubble.lda"), BUBBLE + command + ";");
        Cli run = Cli.call(Stream.concat(Arrays.stream(call), Stream.of(file)).toArray());
        assertEquals(0, run.status(), run.err());
        return run;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reduce B(1, 0), B(3, 0) by B at d = 4                  | If B(1, 0) has a pole there, finite terms are missing from B(3, 0).
            reduce B(2, 1) by B at d = 4                           | If B(1, 1) or B(1, 0) has a pole there
            reduce B(3, 0) by B at d = 4 to order 1 in m           | finite terms are missing from B(3, 0)
            reduce B(3, 0) by B at d = 4 - 2*eps to order 0 in eps | If B(1, 0) has a pole, the terms that are left out contribute to B(3, 0)
            reduce B(1, -2) by B to order 1 in s                   | contribute to B(1, -2)
            reduce B(1, -1) by B at s = 0                          | make the coefficient of B(1, 0) zero in B(1, -1)
            reduce all with dots 2 by B at d = 2                   | or 5 other results
            derivative of B(2, 0) in m by B at d = 4               | missing from diff(B(2, 0), m)
            dimension shift of B(2, 0) by B at d = 4               | missing from B(2, 0) at d - 2
            differential equations of B at d = 4                   | If e2 or e1 has a pole there
            """)
    void aDroppedTermWarnsByEitherMethod(String command, String words) throws IOException {
        for (String method : List.of("modular", "exact")) {
            String warning = call(command, "run", "--method", method).err();
            assertTrue(warning.contains(":2:1: warning: ") && warning.contains(words), warning);
        }
    }

    /** No term is dropped; or d is where no one-loop integral has a pole. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "B(3, 0) by B",
                "B(3, 0) by B at m = 1, s = 7",
                "B(1, 0), B(1, -1) by B at d = 4",
                "B(3, 0) by B at d = 4 - 2*eps",
                "B(3, 0) by B at d = 4 - 2*eps to order 2 in eps",
                "B(3, 0) by B at d = 4 - 2/1000",
                "B(3, 0) by B at d = 13/3 + x to order 0 in x"
            })
    void nothingElseWarns(String reduction) throws IOException {
        assertEquals("", call("reduce " + reduction, "run").err());
    }

    /** The coefficient of the tadpole with two dots is (d - 2)*(d - 4)/(8*m^2). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1 | O(1)*B(1, 0)
            0  | O(eps)*B(1, 0)
            1  | (-eps/(2*m^2) + O(eps^2))*B(1, 0)
            2  | (-eps/(2*m^2) + eps^2/(2*m^2) + O(eps^3))*B(1, 0)
            """)
    void aSeriesEndsInItsRemainderForAPersonButNotForAProgram(int order, String series) throws IOException {
        String command = "reduce B(3, 0) by B at d = 4 - 2*eps to order " + order + " in eps";
        assertTrue(call(command, "run").out().contains("B(3, 0) = " + series + "\n"));
        assertEquals(List.of(series), Lda.answer(BUBBLE + command + ";", -1).values());
        assertTrue(call(command, "compile", "--to=latex").out().contains("\\mathcal{O}("));
        assertFalse(call(command, "run", "--format=json").value(0).toString().contains("O("));
    }

    @ParameterizedTest
    @ValueSource(strings = {"latex", "maple", "mathematica", "form", "sympy"})
    void theWarningGoesIntoEveryExport(String target) throws IOException {
        Cli run = call("reduce B(3, 0) by B at d = 4", "compile", "--to", target);
        assertTrue(run.out().contains("has a pole there") && run.err().contains("has a pole there"), run.toString());
    }

    /** The bubble's derivatives hold the tadpole times d - 2, which this truncation removes. */
    @Test
    void aRemainderMayBelongToAMasterOutsideTheBasis() throws IOException {
        Cli run = call("differential equations of B(1, 1) by B at d = 2 - 2*eps to order 0 in eps", "run");
        assertTrue(run.out().contains("O(eps)*B(1, 0)"), run.out());
    }

    @Test
    void theEditorShowsItBeforeTheValue() {
        Result result = Lda.answer(BUBBLE + "reduce B(3, 0) by B at d = 4;", -1);
        assertEquals(
                "[warning: master pole] [probabilistic] = 0",
                ResultHints.of(new Shown("", new Range(0, 0), 0, Shown.State.CURRENT, Optional.of(result), ""))
                        .label());
    }
}
