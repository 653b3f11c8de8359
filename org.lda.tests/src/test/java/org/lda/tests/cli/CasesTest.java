package org.lda.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Fingerprint;
import org.lda.tests.support.Lda;

/**
 * Each NAME.lda against NAME.expected.json, whose answers come from the paper and from independent programs. It lists
 * an object for each command, in which a number stands for a formula's {@link Fingerprint}; or else the expected error.
 */
public class CasesTest {
    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(Lda.CASES)) {
            // The kite belongs to the benchmark alone: its answer has millions of terms.
            return files.filter(file -> file.toString().endsWith(".lda") && !file.endsWith("bench/kite.lda"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheExpectedAnswers(Path file) throws IOException {
        JsonElement expected = expectation(file);
        Cli run = Cli.call("run", file, "--format", "json");
        if (expected.isJsonObject()) {
            assertRefused(expected.getAsJsonObject().getAsJsonObject("error"), run);
        } else {
            assertEquals(
                    expected.getAsJsonArray().size(),
                    run.json().getAsJsonArray("results").size(),
                    run.out());
            assertResults(expected.getAsJsonArray(), run);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "core/one-loop",
        "core/laplace",
        "core/legendre",
        "core/toric",
        "core/heat",
        "toolbox/backward",
        "toolbox/two-sided-bubble",
        "bench/tadpole-two-loop",
        "bench/cyclic-6"
    })
    void bothMethodsGiveTheExpectedAnswers(String name) throws IOException {
        Path file = Lda.CASES.resolve(name + ".lda");
        for (String method : List.of("exact", "modular")) {
            assertResults(file, Cli.call("run", file, "--format=json", "--method", method));
        }
    }

    /** An example may go on after the commands of its case. */
    @ParameterizedTest
    @CsvSource({"one-loop", "laplace", "toric"})
    void theExamplesGiveThePapersAnswersWithoutWarnings(String name) throws IOException {
        Cli run = Cli.call("run", Lda.ROOT.resolve("examples/" + name + ".lda"), "--format", "json");
        assertEquals(new JsonArray(), run.json().get("diagnostics"));
        assertResults(Lda.CASES.resolve("core/" + name + ".lda"), run);
    }

    private static JsonElement expectation(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(Path.of(file.toString().replace(".lda", ".expected.json"))));
    }

    private static void assertRefused(JsonObject error, Cli run) {
        assertEquals(1, run.status());
        assertTrue(
                reports(run, "error", error.get("line"), error.get("mentions").getAsString()), run.out());
    }

    private static boolean reports(Cli run, String severity, JsonElement line, String word) {
        return run.json().getAsJsonArray("diagnostics").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .anyMatch(found -> found.get("severity").getAsString().equals(severity)
                        && found.get("line").equals(line)
                        && found.get("message").getAsString().contains(word));
    }

    public static void assertResults(Path file, Cli run) throws IOException {
        assertResults(expectation(file).getAsJsonArray(), run);
    }

    private static void assertResults(JsonArray expected, Cli run) {
        assertEquals(0, run.status(), run.out());
        for (int i = 0; i < expected.size(); i++) {
            JsonObject result = run.json().getAsJsonArray("results").get(i).getAsJsonObject();
            expected.get(i).getAsJsonObject().asMap().forEach((key, wanted) -> {
                switch (key) {
                    case "count" ->
                        assertEquals(
                                wanted.getAsInt(),
                                result.getAsJsonArray("value").size());
                    case "matrices" -> assertEquals(prints(wanted), prints(result.get(key)), key);
                    case "sample" ->
                        wanted.getAsJsonObject()
                                .asMap()
                                .forEach((name, element) ->
                                        assertEquals(print(element), print(sample(result, name)), name));
                    case "holds" ->
                        assertHolds(result.getAsJsonArray("value").get(0).getAsString(), wanted.getAsJsonArray());
                    case "verdict" ->
                        assertTrue(elements(wanted).contains(result.get("value")), () -> wanted + " but " + result);
                    case "warning" ->
                        assertTrue(reports(run, "warning", result.get("line"), wanted.getAsString()), run.out());
                    case "first" ->
                        assertEquals(
                                print(wanted),
                                print(elements(result.get("value")).get(0)));
                    case "value", "leading", "dropped" ->
                        assertEquals(prints(wanted), prints(result.get(key)), key + " of " + result);
                    default -> assertEquals(wanted, result.get(key), key);
                }
            });
        }
    }

    private static void assertHolds(String recurrence, JsonArray terms) {
        assertNotEquals(0, Fingerprint.of(recurrence));
        Map<String, BigInteger> given = new HashMap<>();
        IntStream.range(0, terms.size())
                .forEach(n -> given.put("s[" + n + "]", terms.get(n).getAsBigInteger()));
        for (int n = 0; n <= 15; n++) {
            given.put("n", BigInteger.valueOf(n));
            assertEquals(0, Fingerprint.of(recurrence, given), recurrence + " at " + n);
        }
    }

    /** In the same shape, so that a matrix equals no other arrangement of its entries. A lone formula counts as a list of one. */
    private static List<Object> prints(JsonElement formulas) {
        return elements(formulas).stream()
                .<Object>map(each -> each.isJsonArray() ? prints(each) : print(each))
                .toList();
    }

    private static List<JsonElement> elements(JsonElement oneOrSeveral) {
        return oneOrSeveral.isJsonArray() ? oneOrSeveral.getAsJsonArray().asList() : List.of(oneOrSeveral);
    }

    @Test
    void matricesOfAnotherShapeAreAnotherAnswer() {
        Cli run = new Cli(0, "{\"results\": [{\"matrices\": [[[\"1\", \"s\"], [\"0\", \"t\"]]]}]}", "");
        Function<String, JsonArray> matrices =
                text -> JsonParser.parseString("[{matrices: " + text + "}]").getAsJsonArray();
        assertResults(matrices.apply("[[[1, s], [0, t]]]"), run);
        assertThrows(AssertionError.class, () -> assertResults(matrices.apply("[[[1, s, 0, t]]]"), run));
    }

    /** By its position, or by its target. */
    private static JsonElement sample(JsonObject result, String name) {
        return result.getAsJsonArray("value")
                .get(
                        name.matches("[0-9]+")
                                ? Integer.parseInt(name)
                                : result.getAsJsonArray("targets").asList().stream()
                                        .map(target -> target.getAsString().replace(" ", ""))
                                        .toList()
                                        .indexOf(name));
    }

    private static long print(JsonElement formula) {
        return formula.getAsJsonPrimitive().isNumber() ? formula.getAsLong() : Fingerprint.of(formula.getAsString());
    }
}
