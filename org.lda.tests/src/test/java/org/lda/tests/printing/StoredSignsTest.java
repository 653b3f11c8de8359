package org.lda.tests.printing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.factoring.SparsePolynomial;
import org.lda.tests.cli.CasesTest;
import org.lda.tests.support.Cli;
import org.lda.tests.support.Lda;

/** The sample was stored by the release e116664, and two of its numerators start with a negative term. */
class StoredSignsTest {
    @Test
    void aTableOfAnEarlierReleaseIsPrintedRightly(@TempDir Path store) throws IOException {
        Path results = Files.createDirectories(store.resolve("results"));
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/checkpoints/store-1-sign"))) {
            for (Path file : files.toList()) {
                Files.copy(file, results.resolve(file.getFileName()));
            }
        }
        Path file = Lda.CASES.resolve("trust/printed-sign.lda");
        Cli run = Cli.call("run", file, "--format=json", "--store", store);
        assertEquals(
                "[\"table\"]",
                run.json()
                        .getAsJsonArray("results")
                        .get(0)
                        .getAsJsonObject()
                        .get("stored")
                        .toString());
        CasesTest.assertResults(file, run);
    }

    @Property(seed = "21", tries = 100)
    void aFactoredCoefficientHasOneFormWhateverItIsBuiltFrom(
            @ForAll BigInteger content, @ForAll @BigRange(min = "1") BigInteger common) {
        Assume.that(content.signum() != 0);
        BigInteger large = common.multiply(BigInteger.TWO.pow(70));
        Polynomial primitive = Polynomial.of(1, new int[][] {{2}, {1}, {0}}, new BigInteger[] {
            large.multiply(BigInteger.valueOf(6)),
            large.negate(),
            common.add(common).multiply(large).add(BigInteger.ONE)
        });
        for (Polynomial rest : List.of(primitive, Polynomial.variable(1, 0).plus(Polynomial.constant(1, large)))) {
            FactoredCoefficient built = new FactoredCoefficient(
                    common.multiply(BigInteger.valueOf(3)),
                    common.multiply(content).multiply(BigInteger.valueOf(-7)),
                    List.of(),
                    new int[0],
                    SparsePolynomial.of(rest.times(Polynomial.constant(1, content))));
            assertEquals(
                    List.of(BigInteger.valueOf(-3), BigInteger.valueOf(7), rest),
                    List.of(built.numerator(), built.denominator(), built.rest().toPolynomial()));
        }
    }

    /** One coefficient is small and the others take several words, which is how the search for a content meets them. */
    @Property(seed = "21", tries = 200)
    void theContentIsTheSignedGreatestCommonDivisor(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger common = BigInteger.valueOf((1 + random.nextInt(3)) * (random.nextBoolean() ? -1 : 1));
        BigInteger[] numbers = Stream.of(3 + random.nextInt(12), 100, 70)
                .map(bits -> new BigInteger(bits, random).add(BigInteger.ONE).multiply(common))
                .toArray(BigInteger[]::new);
        Collections.shuffle(Arrays.asList(numbers), random);
        assertEquals(
                numbers[0].gcd(numbers[1]).gcd(numbers[2]).multiply(BigInteger.valueOf(common.signum())),
                SparsePolynomial.of(Polynomial.of(1, new int[][] {{2}, {1}, {0}}, numbers))
                        .content());
    }
}
