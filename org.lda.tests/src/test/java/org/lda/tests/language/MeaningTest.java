package org.lda.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lda.tests.support.Lda.assertFormulas;
import static org.lda.tests.support.Lda.result;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.dsl.source.Tokens;
import org.lda.engine.quotient.VanishingPattern;

class MeaningTest {
    private static final String LINE = "ring R { indices x; operators X; functions f; parameters a, b; }";
    private static final String PLANE = "ring R { indices x, y; functions f; }";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2^3^2*f(x)               | 512*f(x)
        -a^2*f(x)                | (0-a*a)*f(x)
        2^-1*a*f(x)              | a*f(x)/2
        a/b*a*f(x)               | a*a*f(x)/b
        (a - b - a)*f(x)         | 0-b*f(x)
        (.5 + 2. + 1e2 + 25E-2)*f(x) | 411*f(x)/4
        X*x @ f(x)               | (x+1)*f(x+1)
        x*X @ f(x)               | x*f(x+1)
        X @ x*f(x)               | (x+1)*f(x+1)
        X/x @ f(x)               | f(x+1)/(x+1)
        (x*X)^2 @ f(x)           | x*(x+1)*f(x+2)
        (x*X)^-1 @ f(x+1)        | f(x)/(x-1)
        X @ X @ f(x) - X @ f(x)  | f(x+2)-f(x+1)
        (X @ x)*f(x)             | (x+1)*f(x)
        f(x)^2 - f(x)*(f(x) - a) | a*f(x)
        f(2*x - (x - 3))         | f(x+3)
        """)
    void anExpressionMeans(String expression, String meaning) {
        assertFormulas(
                List.of(meaning),
                result(LINE + "system S in R {} reduce " + expression + " by S;")
                        .get("value"));
    }

    @Test
    void settingsReachInheritedEquationsAndReducedExpressionsInAnyOrder() {
        String systems =
                LINE + "system P in R { f(x+1) = (a + b)*f(x); set a = 2*b; } system C extends P { set b = 3; }";
        assertFormulas(
                List.of("54*f(x)"), result(systems + "reduce a*f(x+1) by C;").get("value"));
        assertFormulas(
                List.of("3*b*f(x)"), result(systems + "reduce f(x+1) by P;").get("value"));
    }

    @Test
    void anEquationIsShiftedOnlyAsFarAsItsSurvivingTermsNeed() {
        String text = LINE + "system S in R { f(x) = x*f(x-1) + a*f(x-5) + a*f(x)^2; set a = 0; } basis of S;";
        assertFormulas(List.of("f(x+1) - (x+1)*f(x)"), result(text).get("value"));
    }

    @Test
    void aChildInheritsTheRankingUnlessItNamesOne() {
        String systems =
                PLANE + "ranking L = lex; ranking D = degrevlex; system P in R ranked by L { f(x+1, y) = f(x, y+2); }"
                        + "system A extends P {} system B extends P ranked by D {}";
        assertEquals(List.of("f(x+1, y)"), result(systems + "basis of A;").get("leading"));
        assertEquals(List.of("f(x, y+2)"), result(systems + "basis of B;").get("leading"));
    }

    @Test
    void relationsListInheritedPatternsFirst() {
        String text = PLANE + "system P in R { vanish f(x, j+y) for all j; }"
                + "system C extends P { vanish f(x+1-i, y+2*i) for all i; vanish f(x+3, y); } relations of C;";
        assertEquals(
                Map.of(
                        "value", List.of("f(x, y+j)", "f(x+1-i, y+2*i)", "f(x+3, y)"),
                        "variables", List.of(List.of("j"), List.of("i"), List.of())),
                result(text));
    }

    @Test
    void infinitelyManyMastersComeAsCones() {
        assertEquals(
                Map.of(
                        "finite", false,
                        "value", List.of("f(x, y+j2)", "f(x+1+j1, y)"),
                        "variables", List.of(List.of("j2"), List.of("j1"))),
                result(PLANE + "system S in R { f(x+1, y+1) = f(x, y); } masters of S;"));
    }

    @Test
    void patternsCanLeaveFinitelyManyOfInfinitelyManyMasters() {
        String text = PLANE + "system S in R { vanish f(x+j, y+j) for all j;"
                + "vanish f(x+2+i, y+j) for all i, j; vanish f(x+i, y+2+j) for all i, j; } masters of S;";
        assertEquals(Map.of("finite", true, "value", List.of("f(x, y+1)", "f(x+1, y)")), result(text));
    }

    @Test
    void thePolesOfADroppedTermAreListed() {
        String text = LINE + "system S in R { f(x+2) = f(x+1) + f(x)/(x - 3); vanish f(x); } reduce f(x+2) by S;";
        assertEquals(
                Map.of(
                        "value",
                        List.of("f(x+1)"),
                        "dropped",
                        List.of("f(x)"),
                        "denominators",
                        List.of(List.of("x - 3"))),
                result(text));
    }

    @Test
    void aQuadrantWithoutItsDiagonalIsRefused() {
        String text = PLANE + "system S in R { vanish f(x+j, y+j) for all j; } masters of S;";
        assertThrows(VanishingPattern.NotConesException.class, () -> result(text));
    }

    @Test
    void aSumOfTwentyThousandTermsIsRead() {
        String sum = IntStream.rangeClosed(1, 20_000).mapToObj(i -> i + "*f(x)").collect(Collectors.joining(" + "));
        assertEquals(
                List.of("200010000*f(x)"),
                result(LINE + "system S in R {} reduce " + sum + " by S;").get("value"));
    }

    static List<String> keywords() {
        return Tokens.keywords();
    }

    @ParameterizedTest
    @MethodSource("keywords")
    void everyKeywordIsAName(String word) {
        String text = "ring @ { indices n; functions @; } ranking @ = lex;"
                + "system @ in @ ranked by @ { @: @(n+1) = 2*@(n); @(n+2) = 4*@(n); vanish @(n+7); } reduce @(n+2) by @;";
        assertEquals(
                List.of("4*" + word + "(n)"), result(text.replace("@", word)).get("value"));
    }
}
