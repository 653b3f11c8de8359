package org.lda.tests.printing;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Misprint;
import org.lda.dsl.formula.Notation;
import org.lda.dsl.formula.Spelling;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.readback.Dialect;
import org.lda.dsl.readback.Point;
import org.lda.dsl.readback.Reader;
import org.lda.dsl.readback.UnreadableException;

/** The reader by itself, on texts that the printer does not write. */
class ReadingBackTest {
    private static final Point POINT = Point.draw(21, false);

    /** Names of one letter are the user's, and so is every name in LDA's own notation and in LaTeX. */
    private static long value(Dialect dialect, String text) {
        boolean isOwn = dialect == Dialect.LDA || dialect == Dialect.LATEX;
        return new Reader(dialect, name -> new Reader.Word(name, isOwn || name.matches("[a-z]")), POINT).valueOf(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LDA | (a + b)^2 - 2*a*b | a^2 + b^2
            LDA | -a^2 + a/b*c - a/(b*c) | (a*c^2 - a)/(b*c) - (a*a)
            LDA | X^-2 @ f(n+1) + a^120*a^8 | f(1 + n)/(X*X) + (a^64)^2
            LDA | 123456789012345678901234567890123456789012 - 0.25 | 123456789012345678901*10^21 + 234567890123456789012 - 1/4
            LDA | q^(2*n+k+1)*q^((n^2 - n)/2) | q*q^k*q^n*q^((n^2 + n)/2)
            LDA | 0 <= r < 1 or r = 2 and s != 0 | (s != 0 and r - 2 = 0) or (r >= 0 and 1 > r)
            LATEX | -\\frac{a - 1}{2\\,b}\\,f(n+1)^{2} | (1 - a)*f(n+1)^2/(2*b)
            LATEX | [a + b]/[c]\\,\\allowbreak 12\\allowbreak 34 | 1234*(a + b)/c
            LATEX | \\tau\\,{\\alpha}_{1}\\,k_{x}\\,\\mathit{a\\_1{\\Omega}}\\,\\texttt{[00E9]}\\,\\textit{ß}\\,{\\phi} | tau*α1*k_x*a_1Ω*é*ß*ϕ
            LATEX | \\partial_{t}\\partial_{x}^{2}u + \\partial_{s}[2\\,e_{1}] | diff(u, t, x, x) + diff(2*e1, s)
            LATEX | \\sum_{k=0}^{n}[\\binom{n}{k}\\,{k!}\\,{(n - k)!}\\,{3!}] | sum(binomial(n, k)*factorial(k)*factorial(n - k)*factorial(3), k, 0, n)
            LATEX | (a)_{n}\\,(a; q)_{n}\\,\\binom{n}{k}_{q} + \\mathcal{O}(x^{2}) | pochhammer(a, n)*qpochhammer(a, q, n)*qbinomial(n, k, q) + O(x^2)
            LATEX | 0 \\le r \\;\\textrm{and}\\; r \\ne 1 \\;\\textrm{or}\\; r \\ge 2 | 0 <= r and r != 1 or r >= 2
            FORM | rat(a - 1, 2*b)^2*f(n) + Or(Lt(a, 1), Ge(a, 2)) | (a - 1)^2/(4*b^2)*f(n) + (a < 1 or a >= 2)
            MAPLE | Sum(piecewise(k < 0, 0, binomial(n, k)), k = 0 .. max(n, 0 - 1)) + a^(-1) | sum(binomial(n, k), k, 0, n) + 1/a
            MAPLE | And(a <> 1, a = b)*QDifferenceEquations:-QBinomial(n, k, q) | (a != 1 and a = b)*qbinomial(n, k, q)
            MATHEMATICA | Sum[Piecewise[{{f[k], k >= 0}}, 0], {k, Ceiling[n/2], n}]*(a == b) | sum(f(k), k, n/2, n)*(a = b)
            SYMPY | sympy.Add(a**2, -0xff, sympy.Mul(b, sympy.Integer(1)/2)) + 2**(-n) | a^2 - 255 + b/2 + 1/2^n
            SYMPY | sympy.Sum(sympy.rf(a, k), (k, 0, n)) + sympy.Integer(2)**(-1) | sum(pochhammer(a, k), k, 0, n) + 1/2
            """)
    void equalFormulasHaveOneValue(Dialect dialect, String text, String equal) {
        assertEquals(value(Dialect.LDA, equal), value(dialect, text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a - b | b - a
            a/b*c | a/(b*c)
            (-2)^n | -2^n
            (-2)^n | 2^n
            (-1)^n | 1
            q^(n+1) | q^n + 1
            2^(q^n) | 2^(q^k)
            f(n, k) | f(k, n)
            f(n) | g(n)
            f(0) | f()
            ab | ba
            x1*x2 | x2^2
            r < 1 | r <= 1
            r < 1 | r > 1
            r < 1 and s < 1 | r < 1 or s < 1
            """)
    void differentFormulasHaveDifferentValues(String first, String second) {
        assertNotEquals(value(Dialect.LDA, first), value(Dialect.LDA, second));
    }

    /** In a long formula, the reader remembers what follows a number. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LDA | 2*a^2*b + 3*a^2*b/c + 5*a^2*b(n) + 7*a^2*b^(n) - (9*a^2*b) + 2*a^2*b*(n + 1) + 3*a^2*b @ c + 3*a^2*b+c
            MATHEMATICA | 2*a*f[n] + 3*a*f[n, 2*a] + 5*a*f[n, 2*a]^2 + 7*a*f + 11*a*f[n,k]
            SYMPY | 2*a**2/3 + 5*a**2/3 + 7*a**2*f(n) + 11*a**2*f
            """)
    void aLongFormulaIsReadLikeItsParts(Dialect dialect, String part) {
        assertEquals(
                value(dialect, "50*(" + part + ")"), value(dialect, String.join(" + ", Collections.nCopies(50, part))));
    }

    @Test
    void moreNamesThanItRemembersStayApart() {
        String sum = IntStream.range(0, 50).mapToObj(i -> i + "*x" + i + "^2").collect(Collectors.joining(" + "));
        String reversed = IntStream.range(0, 50)
                .mapToObj(i -> (49 - i) + "*x" + (49 - i) + "*x" + (49 - i))
                .collect(Collectors.joining(" + "));
        assertEquals(value(Dialect.LDA, sum), value(Dialect.LDA, reversed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LDA | (a + b
            LDA | a + b)
            LDA | a b
            LDA | a +
            LDA | a*-b
            LDA | a^2^3
            LDA | a == b
            LDA | f(a,)
            LATEX | \\frac{a}{b
            LATEX | a}
            LATEX | \\nosuch
            LATEX | \\texttt{[00E9
            LATEX | a^{2}^{3}
            LATEX | \\partial_{x}u^{2}
            LATEX | \\sum_{k=0}^{n}[k]^{2}
            FORM | a < b
            FORM | rat(a)
            FORM | Undeclared + a
            MAPLE | a^-1
            MAPLE | a != b
            MAPLE | Unknown(a)
            MATHEMATICA | f(n)
            MATHEMATICA | a = b
            SYMPY | a^2
            SYMPY | a + 1/2
            SYMPY | 2**(-1)*a
            SYMPY | 0.5*a
            """)
    void whatAProgramWouldRefuseOrMisreadIsRefused(Dialect dialect, String text) {
        assertThrows(UnreadableException.class, () -> value(dialect, text));
    }

    @Test
    void aFormulaIsGivenOutOnlyWithItsMeaning() {
        Formula wrong = new Formula(Tree.integer(-2), Formula.of(2).meaning());
        List<String> rows =
                Notation.TEXT.write(List.of(Formula.of(-2), wrong, new Formula(Spelling.atom("2 +"), wrong.meaning())));
        assertEquals("-2", rows.get(0));
        assertTrue(assertThrows(Misprint.class, () -> rows.get(1)).toString().contains("row 2 differs"));
        assertTrue(assertThrows(Misprint.class, () -> rows.get(2)).toString().contains("row 3 cannot be read back"));
    }

    @Test
    void theReaderUsesNothingOfThePrinter() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("org.lda..")
                        .and(resideOutsideOfPackage("..readback"))
                        .and(not(simpleName("PrimeField")))
                        .and(not(simpleName("Internal"))))
                .check(new ClassFileImporter().importPackages("org.lda.dsl.readback"));
    }
}
