package org.lda.tests.feynman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

class PointsTest {
    private static final String BUBBLE =
            "family B { loops k; externals p; parameters s, m; kinematics p^2 = s; propagators k^2 - m, (k + p)^2 - m; }\n";
    private static final String SUNRISE = """
    family F { loops k, l; externals p; parameters s, a, b; kinematics p^2 = s;
        propagators k^2 - a, l^2 - b, (k + l - p)^2; numerators k*p, l*p; }
    reduce F(2, 2, 1, -1, 0), F(1, 1, 3, 0, -2), F(3, 1, 0, -1, -1) by F""";
    private static final List<String> GENERIC = Lda.values(SUNRISE + ";");

    @Provide
    Arbitrary<Map<String, String>> points() {
        return Arbitraries.maps(
                        Arbitraries.of("d", "s", "a", "b"),
                        Arbitraries.integers().between(1, 1000).map(number -> (2 * number + 1) + "/2048"))
                .ofMinSize(1)
                .ofMaxSize(4)
                .filter(point -> Set.copyOf(point.values()).size() == point.size());
    }

    @Property(tries = 12, seed = "14")
    void aPointIsTheSymbolicResultWithItsValuesPutIn(@ForAll("points") Map<String, String> point) {
        Pattern names = Pattern.compile("\\b(" + String.join("|", point.keySet()) + ")\\b");
        Lda.assertFormulas(
                GENERIC.stream()
                        .map(formula -> names.matcher(formula).replaceAll(name -> "(" + point.get(name.group()) + ")"))
                        .toList(),
                Lda.values(SUNRISE + " at "
                        + point.entrySet().stream().map(Object::toString).collect(Collectors.joining(", ")) + ";"));
    }

    /** The tadpole with a numerator is 4*s*m/d + s^2 times its master; the bubble with a dot has the pole 1/(s - 4*m). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        B(1, -2) | at d = 4 - 2*e to order 2 in e    | (s^2 + s*m*(1 + e/2 + e^2/4))*B(1, 0)
        B(1, -2) | at d = -2*e to order 3 in e       | (s^2 - 2*s*m/e)*B(1, 0)
        B(1, -2) | at d = -2*e to order -1 in e      | -2*s*m/e*B(1, 0)
        B(1, -2) | at d = -2*e to order -2 in e      | 0
        B(1, -2) | to order 1 in s                   | 4*s*m/d*B(1, 0)
        B(1, -2) | at s = m, m = s                   | (m^2 + 4*s*m/d)*B(1, 0)
        B(2, 1)  | at s = 4*m + x to order 5 in x    | -(d - 3)/x*B(1, 1) + (d - 2)/(2*m*x)*B(1, 0)
        B(2, 1)  | at s = 0                          | (d - 3)/(4*m)*B(1, 1) - (d - 2)/(8*m^2)*B(1, 0)
        B(2, 1)  | at d = 3, s = 1, m = 2            | -1/28*B(1, 0)
        """)
    void pointsAndSeriesOfClosedForms(String integral, String point, String expected) {
        Lda.assertFormulas(List.of(expected), Lda.values(BUBBLE + "reduce " + integral + " by B " + point + ";"));
    }

    /** The exact method expands the symbolic result; the modular one never has it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "at d = 4 - 2*eps to order 2 in eps",
                "at d = 2 - 2*eps, s = 3 to order 0 in eps",
                "at a = b to order 1 in s",
                "at d = 7/2, a = 1, b = 1"
            })
    void bothMethodsAgree(String point, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("point.lda"), SUNRISE + " " + point + ";");
        Cli verified = Cli.call("run", file, "--verify");
        assertEquals(0, verified.status(), verified.err());
        assertFalse(verified.out().contains("probabilistic"), verified.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        B(1, 0), B(2, 1) | s = 4, m = 1 | B(2, 1): its denominator has the factor s - 4*m,
        B(1, -2)         | d = 0        | the factor d, which is zero here. Expand around it, as in
        B(1, 1)/(s - 1)  | s = 1        | the factor s - 1,
        B(2, 1)          | s = 4*m, d = 4 - 2*e to order 1 in e | the factor s - 4*m,
        """)
    void aPoleIsNamed(String integrals, String point, String words) {
        String message = Lda.failure(BUBBLE + "reduce " + integrals + " by B at " + point + ";");
        assertTrue(message.contains(words), message);
    }
}
