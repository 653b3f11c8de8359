package org.lda.tests.affine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearSystem;
import org.lda.tests.support.Lda;
import org.lda.tests.support.RandomSystems;

class RightHandSidesTest {
    private static final String LINE = "ring R { indices n; functions f; sources g; parameters a; %s } ";

    @ParameterizedTest
    @CsvSource({"forward, 7", "backward, -7", "both, 7", "both, -7"})
    void theSumOfTheFirstNumbersIsGauss(String direction, int steps) {
        Lda.assertFormulas(
                List.of("f(n) + (n + K)*(n + K - 1)/2 - n*(n - 1)/2".replace("K", "(" + steps + ")")),
                Lda.result(LINE.formatted("shifts " + direction + ";")
                                + "system S in R { f(n+1) = f(n) + n; } reduce f(n + (" + steps + ")) by S;")
                        .get("value"));
    }

    @Test
    void basesAndNormalFormsCarrySourcesAndMastersDoNot() {
        String file = LINE.formatted("") + "system S in R { 2*f(n+1) = a*f(n) + g(n+5) + 1/n; } ";
        Lda.assertFormulas(
                List.of("f(n+1) - (a*f(n) + g(n+5) + 1/n)/2"),
                Lda.result(file + "basis of S;").get("value"));
        Lda.assertFormulas(
                List.of("a*(a*f(n) + g(n+5) + 1/n)/4 + (g(n+6) + 1/(n+1))/2 + 3"),
                Lda.result(file + "reduce f(n+2) + 3 by S;").get("value"));
        assertEquals(List.of("f(n)"), Lda.result(file + "masters of S;").get("value"));
    }

    @Test
    void aConditionMayHoldKnownTerms() {
        Lda.assertFormulas(
                List.of("g(n+1) - g(n) - 2*n - 1"),
                Lda.result(LINE.formatted("")
                                + "system S in R { f(n) = g(n) - n^2; f(n+1) = f(n); } compatibility of S;")
                        .get("value"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "basis of S",
                "masters of S",
                "reduce f(n) by S",
                "reduce f(n)^2 by S",
                "compatibility of S",
                "hilbert function of S",
                "standard basis of S",
                "eliminate f from S"
            })
    void aSystemWithoutSolutionSaysSo(String command) {
        Result result = Lda.answer(
                LINE.formatted("") + "system S in R { f(n+1) = f(n) + 1; f(n+2) = f(n) + n; } " + command + ";", -1);
        assertTrue(!result.isSolvable() && result.text().summary().startsWith("no solution"));
    }

    /** Expanding takes no basis, so it checks the certificate independently. */
    @Property(seed = "1", tries = 60)
    void certificatesExpandToTheReduction(
            @ForAll long seed, @ForAll Direction direction, @ForAll boolean isInhomogeneous) {
        RandomSystems random = new RandomSystems(seed, direction);
        LinearSystem system = random.system();
        DifferenceRing ring = system.ring();
        Printer printer = Printer.plain(system);
        String file = "ring R { indices %s; functions %s; parameters %s; shifts %s; } system S in R { %s%s; } "
                .formatted(
                        String.join(", ", ring.indices()),
                        String.join(", ", ring.functions()),
                        String.join(
                                ", ",
                                Stream.concat(ring.parameters().stream(), Stream.of("known"))
                                        .toList()),
                        direction.name().toLowerCase(Locale.ROOT),
                        system.equations().stream()
                                .map(each -> printer.linear(each).text())
                                .collect(Collectors.joining("; ")),
                        isInhomogeneous ? " = known" : "");
        String expression = printer.linear(random.expression()).text();
        Map<String, Object> result = Lda.result(file + "reduce " + expression + " by S with certificate;");
        Assume.that(!result.containsKey("solvable"));
        List<?> operators = (List<?>) ((List<?>) result.get("certificates")).get(0);
        String combination = IntStream.range(0, operators.size())
                .mapToObj(i -> " + (" + operators.get(i) + ") @ (" + ((List<?>) result.get("equations")).get(i) + ")")
                .collect(Collectors.joining());
        assertEquals(
                List.of("0"),
                Lda.result(file + "expand " + ((List<?>) result.get("value")).get(0) + combination + " - (" + expression
                                + ") in S;")
                        .get("value"));
    }

    /** The paper's Shift2Pol gives the powers N^j and K^i for its two relations. */
    @Test
    void operatorFormsAreInputAgain() {
        String ring = "ring R { indices k, n; operators K, N; functions f, g; } ";
        String system =
                "system S in R { k*f(k+2, n) - f(k, n-1) = g(k, n) + n; vanish f(k, n+j) for all j; vanish g(k+1+2*i, n+1) for all i; } ";
        Map<String, Object> result = Lda.result(ring + system + "operators of S;");
        assertEquals(List.of("(k*K^2 - N^-1) @ f(k, n) - g(k, n) - n"), result.get("value"));
        assertEquals(List.of(List.of("k*K^2 - N^-1", "-1")), result.get("matrix"));
        assertEquals(List.of("N^j @ f(k, n)", "K^(1+2*i)*N @ g(k, n)"), result.get("patterns"));
        String again =
                "system S in R { (k*K^2 - N^-1) @ f(k, n) - g(k, n) - n; vanish N^j @ f(k, n) for all j; vanish K^(1+2*i)*N @ g(k, n) for all i; } ";
        for (String command : List.of("expand S;", "relations of S;")) {
            assertEquals(Lda.result(ring + system + command), Lda.result(ring + again + command));
        }
        assertEquals(
                List.of("k*f(k+2, n)"),
                Lda.result(ring + system + "leading terms of S;").get("value"));
    }
}
