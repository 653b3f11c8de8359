package org.lda.tests.printing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.families.TableAnswer;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.LatexNotation;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.printing.TablePrinter;
import org.lda.dsl.run.Reports;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.factoring.FactoredSum;
import org.lda.engine.factoring.SparsePolynomial;
import org.lda.engine.feynman.reduction.ProbedTable;
import org.lda.engine.feynman.reduction.Table;
import org.lda.tests.support.Lda;

/** Reading back shows that a formula has the right value. These show that it also has the form that a person expects. */
class LayoutTest {
    private static final String RING = "ring R { indices n; functions f, g; parameters a, q; operators N; }\n";

    private static List<String> lines(Printed printed) {
        return printed.entries().stream()
                .flatMap(entry -> Reports.lines(entry).stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2^n*factorial(n)            | 1 + 2^n*factorial(n) = 2^n*factorial(n) + 1
            factorial(n)*2^n/factorial(2*n) | factorial(n)*2^n/factorial(2*n) = 2^n*factorial(n)/factorial(2*n)
            1/(1 - q^(n+1))                 | 1/(1 - q^(n + 1)) = -1/(q^(n+1) - 1)
            (-1/2)^n - 0                    | (-1/2)^n = (-1/2)^n
            -(-(a + 1)/2)^n                 | -((-a - 1)/2)^n = -((-a - 1)/2)^n
            -2^n - 3*4^n                    | -2^n - 3*4^n = -2^n - 3*4^n
            q^(2*n + 1)*q^(n^2)             | q^(2*n + 1)*q^(n^2) = q^(3*n+1)*q^(n^2 - n)
            """)
    void sequences(String formula, String line) {
        String text = RING + "system S in R { f(n+1) = f(n); f(0) = 1; } reduce " + formula + " by S;";
        assertEquals(line, lines(Lda.answer(text, -1).text()).get(0));
    }

    @Test
    void operatorsStandLeftOfEachFunctionAndALoneSignStandsOutside() {
        String text =
                RING + "system S in R { (n + 1)*f(n+2) - f(n) - a*g(n+1) + 3; f(n+1) - g(n); f(n) + g(n) - a - 1; }";
        assertEquals(
                List.of(
                        "((n + 1)*N^2 - 1) @ f(n) - a*N @ g(n) + 3 = 0",
                        "N @ f(n) - g(n) = 0",
                        "f(n) + g(n) - a - 1 = 0"),
                lines(Lda.answer(text + "operators of S;", -1).text()));
    }

    @Test
    void aTableNamesOnlyTheOperatorsThatOccur() {
        String text =
                "ring R { indices x, y; functions f; operators X, Y; } system S in R { f(x+2, y); f(x, y+1); } table of S;";
        assertEquals(
                List.of(
                        "f(x, y+1)",
                        "    multiplicative: Y",
                        "    difference powers: X^2",
                        "f(x+2, y)",
                        "    multiplicative: X, Y"),
                lines(Lda.answer(text, -1).text()));
    }

    @Test
    void aConditionJoinsItsBoundsInTextAndInLatex() {
        Result result = Lda.answer(
                "ring R { indices t, x; operators T, X; functions u; parameters nu, r; }"
                        + " system S in R { (T - 1 + nu/2*(X - 1/X) - r*(X - 2 + 1/X)) @ u(t, x); } stability of S;",
                -1);
        assertEquals("r <= 1/2 and nu^2 <= 2*r", result.text().entries().get(0).formula());
        assertEquals(
                "r \\le \\frac{1}{2}\\;\\textrm{and}\\;\\nu^{2} \\le 2\\,r",
                result.latex().entries().get(0).formula());
    }

    @Test
    void latexForAPageBreaksWhatTheScreenKeepsWhole() {
        Formula number = Formula.of(new BigInteger("1".repeat(151)));
        Formula product = Formula.product(List.of(number, Formula.name("é")));
        Formula third = new Formula(
                new Tree.Quotient(number.tree(), Tree.integer(3)),
                point -> point.number(new BigFraction(new BigInteger("1".repeat(151)), BigInteger.valueOf(3))));
        String whole = "1".repeat(151);
        String broken = ("1".repeat(40) + "\\allowbreak\n").repeat(3) + "1".repeat(31);
        assertEquals(
                List.of(whole + "\\,\\textit{é}", "\\frac{" + whole + "}{3}"),
                new LatexNotation(List.of("é"), false).write(List.of(product, third)));
        assertEquals(
                List.of(broken + "\\,\\allowbreak \\texttt{[00E9]}", "[" + broken + "]/[3]"),
                new LatexNotation(List.of("é"), true).write(List.of(product, third)));
    }

    @Test
    void aNameIsSetAsAGreekLetterUnlessTheRingHasThatLetterToo() {
        assertEquals("\\tau", new LatexNotation(List.of("tau"), false).write(Formula.name("tau")));
        assertEquals(
                List.of("\\mathit{tau}", "{\\tau}"),
                lines(Lda.answer(
                                "ring R { indices n; functions f; parameters tau, τ; } system S in R { f(n); } expand tau, τ in S;",
                                -1)
                        .latex()));
    }

    /** The tadpole's recurrence gives F(3) = (d - 2)*(d - 4)/(8*m^2)*F(1), where m is the whole mass. */
    @Test
    void aLargeTableShowsTheFactorsThatItsRowsShare() {
        Map<String, Object> table = Lda.result("family F { loops k; parameters s, m; propagators k^2 - m - s; } reduce "
                + "F(2), ".repeat(1000) + "-3*F(3)/s by F;");
        assertEquals("-3*(d - 4)*(d - 2)/(8*s*(s + m)^2)*F(1)", ((List<?>) table.get("value")).get(1000));
        assertEquals(List.of("s", "s + m"), ((List<?>) table.get("denominators")).get(1000));
        assertEquals(List.of("s + m"), ((List<?>) table.get("denominators")).get(0));
    }

    /** An earlier release could store a shared factor such as 4 - 2*m, with a sign or a content. */
    @Test
    void suchAFactorNeedNotBePrimitive() {
        TableAnswer answer = (TableAnswer)
                Lda.outcome(Lda.lastQuery("family F { loops k; parameters m; propagators k^2 - m; } reduce "
                                + "F(1)/(m - 2), ".repeat(1000) + "F(1)/(m - 2) by F;"))
                        .answer();
        Polynomial factor = Polynomial.of(
                2, new int[][] {{0, 1}, {0, 0}}, new BigInteger[] {BigInteger.valueOf(-2), BigInteger.valueOf(4)});
        FactoredSum row = new FactoredSum(
                answer.table().probe().masters(0),
                List.of(new FactoredCoefficient(
                        BigInteger.valueOf(-2),
                        BigInteger.ONE,
                        List.of(factor),
                        new int[] {-1},
                        SparsePolynomial.one(2))));
        ProbedTable stored = new ProbedTable(
                new Table.Factored(Collections.nCopies(1001, row)),
                answer.table().probe());
        assertEquals(
                "1/(m - 2)*F(1)",
                TablePrinter.ofIntegrals(stored, answer.query().printer())
                        .row(0)
                        .text());
    }
}
