package org.lda.tests.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.tests.support.Fingerprint;
import org.lda.tests.support.Lda;
import org.lda.tests.support.Rendering;

/**
 * Every row of real tables against the same table with numbers for all parameters. That one is found from rational
 * numbers alone, so it shares neither the reconstruction of polynomials nor their printing.
 */
class RealTablesTest extends PeersFixture {
    private static final String TRIANGLE = """
            family F { loops k; externals p, q; parameters s, t, m;
                kinematics p^2 = 0, q^2 = t, (p + q)^2 = s/263;
                propagators k^2 - m, (k + p)^2 - m, (k + p + q)^2 - m; }
            """;

    private static final String DOUBLE_BOX = """
            family F { loops k, l; externals p, q, r; parameters s, t;
                kinematics p^2 = 0, q^2 = 0, r^2 = 0, (p + q)^2 = s, (q + r)^2 = t, (p + q + r)^2 = 0;
                propagators k^2, (k + p)^2, (k + p + q)^2, (l + p + q)^2, (l + p + q + r)^2, l^2, (k - l)^2;
                numerators (k + p + q + r)^2, (l + p)^2; }
            """;

    private static final String SUNRISE = """
            family F { loops k, l; externals p; parameters s, t, m; kinematics p^2 = s;
                propagators k^2 - m, l^2 - t, (k + l - p)^2 - m; numerators k*p, l*p; }
            """;

    private static final List<String> NAMES = List.of("d", "s", "t", "m");
    private static final List<Integer> VALUES = List.of(1009, 13, 17, 19);

    /** Each has a family, its targets, and values that go in before the table is made. */
    static Stream<Arguments> tables() {
        return Stream.of(
                Arguments.of(TRIANGLE, "all with dots 4, rank 6", ""),
                Arguments.of(TRIANGLE, "all with dots 5, rank 5", "m = 12/23"),
                Arguments.of(SUNRISE, "all with dots 2, rank 3", "m = 12/23"),
                Arguments.of(DOUBLE_BOX, "all with rank 2", "t = -7/1009"));
    }

    private static String table(String family, String targets, String values) {
        return family + "reduce " + targets + " by F" + (values.isEmpty() ? "" : " at " + values) + ";";
    }

    /** Such as "d = 1009", for each parameter that has no value yet. */
    private static List<String> point(String family, String values) {
        return IntStream.range(0, NAMES.size())
                .filter(i -> (i < 3 || family.contains(", m;")) && !values.startsWith(NAMES.get(i)))
                .mapToObj(i -> NAMES.get(i) + " = " + VALUES.get(i))
                .toList();
    }

    private static List<String> numbers(String family, String targets, String values) {
        return Lda.values(table(
                family, targets, String.join(", ", point(family, values)) + (values.isEmpty() ? "" : ", " + values)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tables")
    void everyRowInEveryFormatIsTheTableAtAPoint(String family, String targets, String values) throws IOException {
        Map<String, BigInteger> given = IntStream.range(0, NAMES.size())
                .boxed()
                .collect(Collectors.toMap(NAMES::get, i -> BigInteger.valueOf(VALUES.get(i))));
        List<Long> expected =
                numbers(family, targets, values).stream().map(Fingerprint::of).toList();
        Path file = Files.writeString(folder.resolve("table.lda"), table(family, targets, values));
        for (Rendering rendering : Rendering.values()) {
            assertEquals(
                    expected,
                    rendering.rows(file).stream()
                            .map(row -> Fingerprint.of(row, given))
                            .toList(),
                    rendering.name());
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tables")
    void formFindsTheSameNumbers(String family, String targets, String values) throws Exception {
        Map<String, Object> result = Lda.result(table(family, targets, values));
        List<?> integrals = (List<?>) result.get("targets");
        List<String> numbers = numbers(family, targets, values);
        String replacement = String.join(", ", point(family, values)).replace(" = ", ", ");
        // The masters are renamed, so that the right sides are not reduced again.
        String output = form(
                table(family, targets, values),
                "CFunctions row, M;\nLocal rest = 0"
                        + IntStream.range(0, numbers.size())
                                .mapToObj(row -> "\n + row(" + row + ")*(" + integrals.get(row) + " - ("
                                        + numbers.get(row).replace("F(", "M(") + "))")
                                .collect(Collectors.joining())
                        + ";\n#call result1\nMultiply replace_(F, M, " + replacement + ");");
        assertTrue(output.contains("rest = 0;"), output.substring(0, Math.min(2000, output.length())));
    }

    @Test
    void sympyFindsTheSameNumbers() throws Exception {
        String targets = "all with dots 4, rank 6";
        Files.write(folder.resolve("numbers"), numbers(TRIANGLE, targets, ""));
        assertEquals("True\n", python(table(TRIANGLE, targets, ""), """
                point = {name: sympy.Integer(value) for name, value in ((d, 1009), (s, 13), (t, 17), (m, 19))}
                print([right.xreplace(point) for left, right in result1] == [sympy.sympify(row) for row in open("numbers")])
                """));
    }

    @Test
    void latexSetsATable() throws Exception {
        assertTrue(latex(table(TRIANGLE, "all with dots 4, rank 6", "")).contains("Output written on page.pdf"));
    }
}
