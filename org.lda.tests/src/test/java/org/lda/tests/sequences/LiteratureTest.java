package org.lda.tests.sequences;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lda.tests.support.Fingerprint;
import org.lda.tests.support.Lda;

/** Known sums: each recurrence against the terms, each closed form against the published one. */
class LiteratureTest {
    static List<Arguments> sums() throws IOException {
        return Files.readAllLines(Lda.ROOT.resolve("org.lda.tests/src/test/resources/sums.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Arguments.of(
                        Arrays.stream(line.split("\\|", -1)).map(String::strip).toArray()))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sums")
    void hasItsRecurrenceAndClosedForm(String name, String sum, String order, String closed) {
        JsonObject recurrence = Classics.assertRecurrence(sum);
        if (!order.isEmpty()) {
            assertEquals(order, recurrence.get("order").getAsString(), name + recurrence.get("value"));
        }
        if (!closed.isEmpty()) {
            JsonObject found = Classics.result(Classics.SYSTEM + "closed form s(n) = " + sum + " in S;");
            String value = Classics.strings(found, "value").get(0);
            assertEquals(0, found.get("from").getAsInt(), value);
            Classics.assertHoldsFrom(0, n -> Classics.explicit(value, n).subtract(Classics.explicit(closed, n)), value);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sum(binomial(n, k)^2*binomial(n + k, k)^2, k, 0, n)",
                "sum(binomial(n, k)*f(k), k, 0, n)",
                "sum(qbinomial(n, k, q)*q^(k^2)*x^k, k, 0, n)"
            })
    void aCertificateTelescopes(String sum) {
        JsonArray certificates = Classics.assertRecurrence(sum).getAsJsonArray("certificates");
        assertEquals(1, certificates.size());
        JsonObject certificate = certificates.get(0).getAsJsonObject();
        List<String> summands = Classics.strings(certificate, "summands");
        List<String> telescoper = Classics.strings(certificate, "telescoper");
        Direct left = new Direct(
                IntStream.range(0, summands.size())
                        .mapToObj(i -> "(" + telescoper.get(i) + ")*(" + summands.get(i) + ")")
                        .collect(Collectors.joining(" + ")),
                Classics.SEQUENCES);
        Direct antidifference = new Direct(certificate.get("antidifference").getAsString(), Classics.SEQUENCES);
        for (int k = 1; k < 8; k++) {
            Map<String, BigFraction> point = Direct.with(Classics.POINT, "n", 12);
            assertNotEquals(BigFraction.ZERO, left.at(Direct.with(point, "k", k)));
            assertEquals(
                    left.at(Direct.with(point, "k", k)),
                    antidifference
                            .at(Direct.with(point, "k", k + 1))
                            .subtract(antidifference.at(Direct.with(point, "k", k))));
        }
    }

    /** Of Petkovšek, Wilf and Zeilberger's first example, with the telescoper s(n+1) - 2*s(n). */
    @Test
    void theCertificateOfAHypergeometricTermIsItsRatio() {
        JsonObject certificate = Classics.assertRecurrence("sum(binomial(n, k), k, 0, n)")
                .getAsJsonArray("certificates")
                .get(0)
                .getAsJsonObject();
        assertEquals(List.of("-2", "1"), Classics.strings(certificate, "telescoper"));
        assertEquals(
                Fingerprint.of("-k/(n - k + 1)"),
                Fingerprint.of(certificate.get("certificate").getAsString()));
    }
}
