package org.lda.tests.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.tests.support.Fingerprint;
import org.lda.tests.support.Lda;

/** The exports in the real programs, which recompute or confirm the values. */
class PeersTest extends PeersFixture {
    private static final String BUBBLE = """
            family B { loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m^2, (k + p)^2; }
            reduce B(1, 2), B(2, 1), B(0, 2) by B;
            """;

    @ParameterizedTest
    @MethodSource("org.lda.tests.support.Lda#examples")
    void theExamplesAreReadWithoutComplaint(Path example) throws IOException, InterruptedException {
        String text = Files.readString(example) + "\n" + ExportTest.HOSTILE.replace("R ", "Odd ")
                + "ring Greek { indices n; functions φ, Symbol; } system Sum in Greek { φ(n+2) = φ(n); Symbol(n+1) = φ(n)/n; } generating series of Sum;";
        assertEquals("", python(text, ""));
        String calls = Pattern.compile("#procedure (\\w+)")
                .matcher(ExportTest.export(text, "form", folder))
                .results()
                .map(found -> "#call " + found.group(1) + "\n.sort\n")
                .collect(Collectors.joining());
        assertTrue(form(text, calls).contains("Nx2 ="));
        String log = latex(text);
        assertFalse(Pattern.compile("Overfull \\\\hbox \\(\\d{3}").matcher(log).find(), log);
    }

    @Test
    void sympyFindsTheSameReductionBySubstitution() throws IOException, InterruptedException {
        assertEquals("0\n", python(ExportTest.HOSTILE, """
                first, second = Nv
                unknown, value = result1v[0]
                steps = sympy.solve([first.subs(n, n + 1), first, second], [unknown, Iv(n + 1, lambdav), u_x(n + 1, lambdav)], dict=True)[0]
                print(sympy.simplify(steps[unknown] - value))
                """));
    }

    @Test
    void sympyConfirmsALimitOnASolutionAndReadsALongSum() throws IOException, InterruptedException {
        String scheme =
                "ring R { indices x; steps h; functions u; parameters h, a, b; } system S in R { (1 + a + b + x)^25*u(x); } limit (u(x+1)^2 - u(x)^2)/h in S;";
        assertEquals("0 3276\n", python(scheme, """
                print(sympy.simplify(result1[0].subs(u(x), sympy.sin(x)).doit() - sympy.sin(2*x)), len(Sv[0].coeff(u(x)).args))
                """));
    }

    /** The identity is (d - 2*a1 - a2) - 2*m^2*a1*1+ - a2*2+*(1- + m^2 - s) = 0, from the paper, at (1, 1). */
    @Test
    void formsRulesTakeAnIdentityToZeroAndAnythingElseNot() throws IOException, InterruptedException {
        String identity = "rat(d - 3, 1)*B(1, 1) - rat(2*m^2, 1)*B(2, 1) - B(0, 2) - rat(m^2 - s, 1)*B(1, 2)";
        String output = form(
                BUBBLE, "Local right = " + identity + ";\nLocal wrong = " + identity + " + B(2, 1);\n#call result1");
        assertTrue(output.contains("right = 0;") && !output.contains("wrong = 0;"), output);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"core/one-loop", "core/laplace", "core/toric", "toolbox/two-sided-bubble", "toolbox/backward"})
    void singularFindsTheSameLeadingMonomials(String name) throws IOException, InterruptedException {
        String text = Files.readString(Lda.CASES.resolve(name + ".lda"));
        List<Long> own = Models.statements(Lda.valid(text).model(), SystemDeclaration.class).stream()
                .flatMap(system -> ((List<?>) Lda.result(text + "groebner basis of " + system.getName() + ";")
                                .get("leading"))
                        .stream())
                .map(leader -> Fingerprint.of((String) leader))
                .sorted()
                .toList();
        String output = singular(text);
        assertEquals(
                own,
                output.lines()
                        .filter(line -> line.startsWith("leading "))
                        .map(line -> Fingerprint.of(line.substring(8)))
                        .sorted()
                        .toList(),
                output);
    }

    @Test
    void sympyConfirmsThatTheExportedMatricesAreIntegrable() throws IOException, InterruptedException {
        assertEquals("True False\n", python(BUBBLE + "differential equations of B;", """
        first, second = result2s, result2m
        curvature = first.diff(m) - second.diff(s) + first*second - second*first
        print(sympy.simplify(curvature).is_zero_matrix, sympy.simplify(first*second - second*first) == sympy.zeros(2))
        """));
    }

    @Test
    void sympyEvaluatesAConditionOfStability() throws IOException, InterruptedException {
        String scheme = "ring R { indices t, x; operators T, X; functions u; parameters nu, r; }"
                + " system S in R { (T - 1 + nu/2*(X - 1/X) - r*(X - 2 + 1/X)) @ u(t, x); } stability of S;";
        assertEquals("True False\n", python(scheme, """
            print(*[result1[0].subs({nu: sympy.S.Half, r: sympy.Rational(1, below)}) for below in (8, 9)])
            """));
    }
}
