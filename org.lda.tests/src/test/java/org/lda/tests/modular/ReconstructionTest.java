package org.lda.tests.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Sample;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.factoring.FactoredCoefficient;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.reconstruction.Reconstruction;
import org.lda.engine.modular.reconstruction.Resources;
import org.lda.engine.modular.trace.Recorder;
import org.lda.engine.modular.trace.Trace;
import org.lda.tests.support.Lda;

/** Functions that are written down, recorded as a trace, and must come back. */
class ReconstructionTest {
    private static final String RING = "indices x; functions f; parameters a, b, c, e;";

    private long probes;

    private static List<Coefficient> functions(List<String> texts) {
        return texts.stream()
                .map(text -> Lda.polynomials(RING, "(" + text + ")*f(x);")
                        .get(0)
                        .terms()
                        .values()
                        .iterator()
                        .next())
                .toList();
    }

    private void assertReconstructs(List<String> texts, RandomPoints random) {
        List<Coefficient> functions = functions(texts);
        Recorder recorder = new Recorder(Sample.draw(new RandomPoints(1), 5));
        Trace trace = recorder.trace(functions.stream()
                .mapToInt(function -> recorder.times(
                        recorder.polynomial(function.numerator()),
                        recorder.inverse(recorder.polynomial(function.denominator()))))
                .toArray());
        Sample other = Sample.draw(new RandomPoints(2), 5);
        Witness witness = new Witness(
                other.field(),
                other.point(),
                functions.stream()
                        .mapToLong(function -> other.field()
                                .times(
                                        other.valueOf(function.numerator()),
                                        other.field().inverse(other.valueOf(function.denominator()))))
                        .toArray());
        Monitor counter = new Monitor() {
            @Override
            public void probed(long soFar) {
                probes = Math.max(probes, soFar);
            }
        };
        assertEquals(
                functions,
                new Reconstruction(Resources.local(1, Checkpoints.NONE), counter)
                        .functions(trace, witness, function -> Optional.empty(), seed -> random).stream()
                                .map(FactoredCoefficient::toCoefficient)
                                .toList());
    }

    private static String polynomial(Random random, int terms, int degree, int bits) {
        return Stream.generate(() -> (random.nextBoolean() ? "+" : "-")
                        + new BigInteger(bits, random).add(BigInteger.ONE)
                        + Stream.generate(() -> "*" + "xabce".charAt(random.nextInt(5)))
                                .limit(random.nextInt(degree + 1))
                                .collect(Collectors.joining()))
                .limit(terms)
                .collect(Collectors.joining("", "(x^" + (degree + 1), ")"));
    }

    /** A few factors, linear or not, are shared with random exponents, so that some occur only together. */
    @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
    void randomTablesComeBack(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 20) int size,
            @ForAll @IntRange(min = 1, max = 150) int bits) {
        Random random = new Random(seed);
        List<String> factors = Stream.generate(
                        () -> polynomial(random, 3, random.nextInt(2), random.nextBoolean() ? 3 : 40))
                .limit(4)
                .toList();
        assertReconstructs(
                Stream.generate(() -> polynomial(random, 1 + random.nextInt(8), 4, bits)
                                + factors.stream()
                                        .map(factor -> "*" + factor + "^(" + (random.nextInt(4) - 2) + ")")
                                        .collect(Collectors.joining())
                                + "/" + (1 + random.nextInt(1000)))
                        .limit(size)
                        .toList(),
                new RandomPoints(seed));
    }

    @Example
    void highMultiplicitiesComeBack() {
        assertReconstructs(List.of("a^200/(b - 3)^40", "(a + 1)^60*b/(a^2 + 2)^9"), new RandomPoints(3));
    }

    @Example
    void homogeneousFunctionsInSquaresComeBack() {
        assertReconstructs(
                List.of(
                        "(a^2 - x*b^2)^3/(c^2*(a^4 + b^2*c^2))",
                        "-(a^2 - x*b^2)^3/(c^2*(a^4 + b^2*c^2))",
                        "e^3*a^2/(b^2 - c^2)",
                        "7/3",
                        "1/(x - 1)"),
                new RandomPoints(0));
    }

    /** Dense interpolation would take over 50,000 probes for each of its primes. */
    @Example
    void aSparsePolynomialTakesFewProbes() {
        assertReconstructs(List.of(polynomial(new Random(3), 20, 30, 120)), new RandomPoints(0));
        assertTrue(probes < 1_500, () -> probes + " probes");
    }

    @Example
    void laterPrimesReuseTheTermsOfTheFirst() {
        assertReconstructs(List.of("(x + a + b + c + 1)^12 + 5"), new RandomPoints(0));
        long onePrime = probes;
        assertReconstructs(List.of("(x + a + b + c + 1)^12 + 5^40"), new RandomPoints(0));
        // The polynomial has 1,820 terms.
        assertTrue(
                probes > onePrime && probes <= onePrime + 2 * (1_820 + 2 * Kernel.POINTS),
                () -> probes + " after " + onePrime);
    }

    /** Modulo the bad prime a term is missing, a factor changes, or a denominator is zero. */
    @Property(seed = "2")
    void anUnluckyPrimeIsPassedOver(@ForAll @IntRange(max = 5) int position) {
        long bad = (1L << 50) - 27;
        for (String text : List.of("x^2 + P*a + b", "(x + 1)/(x*a + P*b^2 + 1)", "(x + a)/P")) {
            assertReconstructs(List.of(text.replace("P", String.valueOf(bad))), new RandomPoints(0) {
                private int drawn;

                @Override
                public PrimeField nextNarrowField() {
                    return drawn++ == position ? new PrimeField(bad) : super.nextNarrowField();
                }
            });
        }
    }
}
