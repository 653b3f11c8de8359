package org.lda.tests.sequences;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.tests.support.Cli;

/** Asks about sequences in a system of well-known ones, and holds the answers against {@link Direct}. */
final class Classics {
    static final String SYSTEM = """
            ring R { indices n; functions f, h, P; parameters a, b, c, x, q; }
            system S in R {
                f(n+2) = f(n+1) + f(n); f(0) = 0; f(1) = 1;
                h(n+1) = h(n) + 1/(n + 1); h(0) = 0;
                (n + 2)*P(n+2) = (2*n + 3)*x*P(n+1) - (n + 1)*P(n); P(0) = 1; P(1) = x;
            }
            """;

    static final Map<String, BigFraction> POINT = Map.of(
            "a",
            new BigFraction(3, 7),
            "b",
            new BigFraction(-5, 11),
            "c",
            new BigFraction(4, 13),
            "x",
            new BigFraction(2, 17),
            "q",
            new BigFraction(2));

    /** Each by an explicit formula, not by its recurrence. */
    static final Map<String, IntFunction<BigFraction>> SEQUENCES = Map.of(
            "f",
                    n -> n < 0
                            ? explicit("(-1)^(n + 1)*f(-n)", n)
                            : explicit("sum(binomial(n - 1 - k, k), k, 0, (n - 1)/2)", n),
            "h", n -> explicit("sum(1/k, k, 1, n)", n),
            "P", n -> explicit("sum(binomial(n, k)*binomial(n + k, k)*((x - 1)/2)^k, k, 0, n)", n));

    /** Beyond the indices that the product itself compares. */
    static final int LAST = 24;

    private Classics() {}

    static BigFraction explicit(String formula, int n) {
        return new Direct(formula, SEQUENCES).at(Direct.with(POINT, "n", n));
    }

    static Cli run(String file, String... options) {
        try {
            Path path = Files.writeString(Files.createTempFile("sequence", ".lda"), file);
            try {
                return Cli.call(Stream.concat(Stream.of("run", path.toString()), Arrays.stream(options))
                        .toArray());
            } finally {
                Files.delete(path);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** That of the last command. */
    static JsonObject result(String file) {
        Cli run = run(file, "--format", "json");
        assertEquals(0, run.status(), file + run.out());
        JsonArray results = run.json().getAsJsonArray("results");
        return results.get(results.size() - 1).getAsJsonObject();
    }

    static List<String> strings(JsonObject result, String key) {
        return result.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    /** It holds from its stated index on, and not just before. */
    static JsonObject assertRecurrence(String formula) {
        JsonObject result = result(SYSTEM + "recurrence s(n) = " + formula + " in S;");
        Map<Integer, BigFraction> terms = new HashMap<>();
        Direct recurrence = new Direct(
                strings(result, "value").get(0),
                Map.of("s", n -> terms.computeIfAbsent(n, key -> explicit(formula, key))));
        assertNotEquals("0", strings(result, "value").get(0));
        assertHoldsFrom(
                result.get("from").getAsInt(),
                n -> recurrence.at(Direct.with(POINT, "n", n)),
                formula + ": " + result.get("value"));
        return result;
    }

    static void assertHoldsFrom(int from, IntFunction<BigFraction> difference, String what) {
        for (int n = from; n <= Math.max(LAST, from + 5); n++) {
            assertEquals(BigFraction.ZERO, difference.apply(n), what + " at " + n);
        }
        boolean holdsEarlier;
        try {
            holdsEarlier = from > 0 && difference.apply(from - 1).equals(BigFraction.ZERO);
        } catch (ArithmeticException undefined) {
            holdsEarlier = false;
        }
        assertFalse(holdsEarlier, what + " before " + from);
    }
}
