package org.lda.tests.printing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.tests.support.Fingerprint;
import org.lda.tests.support.Lda;
import org.lda.tests.support.Rendering;

/** F(1) is the tadpole's master, so a multiple of it is its own normal form: whatever LDA prints must equal the input. */
class PrintedTablesTest {
    private static final String TADPOLE = "family F { loops k; parameters s, m; propagators k^2 - m - s; }\n";

    @Property(seed = "21", tries = 25)
    void aFewRandomRowsAreTheSameInEveryFormat(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        assertPrinted(Stream.generate(() -> coefficient(random, 40))
                // FORM would get F(1) itself as a rule, ahead of the other rows.
                .filter(coefficient -> Fingerprint.of(coefficient) != 1)
                .limit(6)
                .toList());
    }

    /** A table is factored completely up to 1,000 coefficients. */
    @Property(seed = "21", tries = 2)
    void soAreTablesOnBothSidesOfTheLimitOfFactoring(@ForAll @IntRange(min = 1000, max = 1001) int rows)
            throws IOException {
        Random random = new Random(rows);
        List<String> denominators = List.of("1", "1009*(m - s)", "(3 - d)^2*s", "-(2*d - 7)*(s^2 - 4*m*s + 1)");
        assertPrinted(Stream.generate(() -> polynomial(random, 3, 5) + "/(" + denominators.get(random.nextInt(4)) + ")")
                .limit(rows)
                .toList());
    }

    /** It is also factored only up to 50,000 terms. Each row has 120. */
    @Property(seed = "21", tries = 2)
    void soAreTablesOnBothSidesOfTheLimitOfTerms(@ForAll @IntRange(min = 416, max = 417) int rows) throws IOException {
        assertPrinted(IntStream.range(0, rows)
                .mapToObj(row -> "((s - d - m + 1)^7 - " + (row % 3 + 2) + "/1009)")
                .toList());
    }

    /**
     * Sums change their form in SymPy at 100 terms, and numbers at 640 digits; a polynomial is written in another way
     * from about 570 digits; LaTeX gives up the bar at 150 characters; FORM splits a product of more than 10,000 terms.
     */
    static Stream<String> coefficientsAtTheLimitsOfNotations() {
        return Stream.of(
                        IntStream.of(100, 101)
                                .mapToObj(count ->
                                        "(" + terms(count, i -> (i % 3 - 3) + "*s^" + i % 11 + "*m^" + i / 11)
                                                + ")/(d - 4)"),
                        IntStream.of(550, 600, 639, 640).mapToObj(digits -> "(1 - 10^" + digits + "*s)/(7*m + 3)"),
                        IntStream.of(639, 640).mapToObj(digits -> "-10^" + digits + "/7"),
                        IntStream.of(145, 146).mapToObj(digits -> "(s - 10^" + digits + ")/(d - 3)"),
                        IntStream.of(13, 14)
                                .mapToObj(count -> "-1/("
                                        + terms(count, i -> "(d - " + i + ")").replace(") + (", ")*(") + ")"))
                .flatMap(each -> each);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void coefficientsAtTheLimitsOfNotations(String coefficient) throws IOException {
        assertPrinted(List.of(coefficient));
    }

    /** The targets are in the family's ring, and the results in a wider one. */
    @ParameterizedTest
    @ValueSource(strings = {"s", "1/m", "s*(s + m)", "-d*s^2/(m - 1)"})
    void aPointMayAddANameThatItsTargetsLack(String coefficient, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("point.lda"), TADPOLE + "reduce " + coefficient + "*F(1) by F at d = 4 - 2*x;");
        for (Rendering rendering : Rendering.values()) {
            Lda.assertFormulas(List.of(coefficient.replace("d", "(4 - 2*x)") + "*F(1)"), rendering.rows(file));
        }
    }

    private static String terms(int count, IntFunction<String> term) {
        return IntStream.rangeClosed(1, count).mapToObj(term).collect(Collectors.joining(" + "));
    }

    private static String coefficient(Random random, int mostDigits) {
        Supplier<String> product = () -> number(random, mostDigits)
                + Stream.generate(() -> "*" + polynomial(random, 2, 3) + "^" + (1 + random.nextInt(2)))
                        .limit(random.nextInt(3))
                        .collect(Collectors.joining());
        return random.nextBoolean() ? product.get() : product.get() + "/(" + product.get() + ")";
    }

    /** Its terms differ, so it is not zero. Some have denominators, which misleads a search for the content. */
    private static String polynomial(Random random, int degree, int mostDigits) {
        return random.ints(0, degree * degree * degree)
                .distinct()
                .limit(1 + random.nextInt(2 * degree))
                .mapToObj(term -> number(random, mostDigits) + (random.nextInt(3) == 0 ? "/1009" : "") + "*d^"
                        + term % degree + "*s^" + term / degree % degree + "*m^" + term / degree / degree)
                .collect(Collectors.joining(" + ", "(", ")"));
    }

    private static String number(Random random, int mostDigits) {
        BigInteger size = random.nextBoolean()
                ? BigInteger.ONE
                : new BigInteger(1 + random.nextInt(mostDigits * 10 / 3), random).add(BigInteger.ONE);
        return (random.nextBoolean() ? "-" : "") + size;
    }

    private static void assertPrinted(List<String> coefficients) throws IOException {
        List<String> rows = coefficients.stream().map(each -> each + "*F(1)").toList();
        List<Long> expected = rows.stream().map(Fingerprint::of).toList();
        Path file = Files.createTempFile("table", ".lda");
        try {
            Files.writeString(file, TADPOLE + "reduce " + String.join(",\n", rows) + " by F;");
            for (Rendering rendering : Rendering.values()) {
                List<String> printed = rendering.rows(file);
                assertEquals(rows.size(), printed.size(), rendering.name());
                for (int row = 0; row < rows.size(); row++) {
                    assertEquals(expected.get(row), Fingerprint.of(printed.get(row)), rendering + ": " + rows.get(row));
                }
            }
        } finally {
            Files.delete(file);
        }
    }
}
