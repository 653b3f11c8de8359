package org.lda.tests.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.dsl.ide.analysis.Analysis;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Decoding;
import org.lda.dsl.text.Diagnostic;
import org.lda.engine.LimitExceededException;
import org.lda.tests.support.Lda;

/** Each of these would hang or overflow without its limit. */
class LimitsTest {
    private static final String RING = "ring R { indices x, y; operators X, Y; functions f; parameters a, b, c; } ";

    private static String equation(String text) {
        return RING + "system S in R { " + text + "; }";
    }

    private static String repeated(int count, String separator, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining(separator));
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                Arguments.of("factors", equation("(a+b+c)^100000*f(x, y)")),
                Arguments.of("in one expression", equation("((a+b+c)^1000 + 1)*f(x, y)")),
                Arguments.of("in one step", equation("(" + repeated(60, "+", i -> "f(x+" + i + ", y)") + ")^4")),
                Arguments.of("in one expression", equation("(9^999999)^999999")),
                Arguments.of("in one expression", equation("1/(a^9999999 + 1) + 1/(a + 1)")),
                Arguments.of("degree", equation("(a^999999)^999999")),
                Arguments.of("in one expression", equation(repeated(5_000, "*", i -> "(a + " + i + ")") + " + 1")),
                Arguments.of("in one expression", equation("(X*Y)^999999 @ (x^1000*y^1000*f(x, y))")),
                Arguments.of("in one expression", equation("x^1000*y^1000*f(x-99999, y-99999)")),
                Arguments.of(
                        "in one expression",
                        equation("(a^1000 - 1)*(b^1000 - 1)*(c^1000 - 1)/((a - 1)*(b - 1)*(c - 1)) + 1")),
                Arguments.of("exponent", equation("9^9^9^9")),
                Arguments.of("steps", equation("f(x + 2^32, y)")),
                Arguments.of("digits", equation("1".repeat(1_000_001))),
                Arguments.of("decimal places", equation("0." + "1".repeat(50_001))),
                Arguments.of("levels", equation("(".repeat(100_000))),
                Arguments.of("levels", equation("–".repeat(100_000) + "a")),
                Arguments.of("characters", " ".repeat(Decoding.MOST_CHARACTERS + 1)),
                Arguments.of(
                        "systems",
                        RING + "system S1100 in R {}"
                                + repeated(1_100, "", i -> "system S" + i + " extends S" + (i + 1) + " {}")),
                Arguments.of(
                        "names",
                        "ring R { indices x; functions f; parameters " + repeated(2_000, ", ", i -> "p" + i)
                                + "; } system S in R {}"),
                Arguments.of(
                        "external momenta",
                        "family F { loops k; externals " + repeated(21, ", ", i -> "p" + i) + "; propagators k^2; }"));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("excesses")
    void anExcessIsRefusedWithItsLimit(String words, String text) {
        Diagnostic error = Analysis.of(SourceFile.of(text)).file().diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow();
        assertEquals(Codes.LIMIT, error.code());
        assertTrue(error.message().contains(words) && error.message().contains("limit"), error.message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f(x+1, y) = (a + b + c)^9000*f(x, y) + f(x, y+1); | f(x+1, y) + f(x, y)
            f(x+1, y) = x^9000000*f(x, y);                    | f(x+2, y)
            """)
    void aComputationRefusesToExpandWhatWasCheapToRead(String equation, String expression) {
        String file = RING + "system S in R {" + equation + "} reduce " + expression + " by S;";
        assertThrows(LimitExceededException.class, () -> Lda.result(file));
    }

    @Test
    void longChainsWithinTheLimitsNeedNoDeepStack() {
        String settings = "ring R { indices x; functions f; parameters " + repeated(500, ", ", i -> "p" + i)
                + "; } system S in R { set p499 = 0;" + repeated(499, "", i -> "set p" + i + " = p" + (i + 1) + " + 1;")
                + "} expand p0 in S;";
        assertEquals(List.of("499"), Lda.result(settings).get("value"));
        String heirs = RING + repeated(999, "", i -> "system S" + i + " extends S" + (i + 1) + " {}")
                + "system S999 in R { f(x, y); } expand S0;";
        assertEquals(List.of("f(x, y)"), Lda.result(heirs).get("value"));
    }

    @Test
    void aLongNumberAndALongSumAreReadExactly() {
        String digits = BigInteger.valueOf(7).pow(9_000).toString();
        String sum = repeated(10_000, " + ", i -> i + "*f(x, y)");
        assertEquals(
                List.of("0", "49995000*f(x, y)"),
                Lda.result(equation("0") + "expand " + digits + " - 7^9000, " + sum + " in S;")
                        .get("value"));
    }
}
