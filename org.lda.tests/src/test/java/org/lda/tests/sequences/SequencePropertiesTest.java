package org.lda.tests.sequences;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** The recurrences of random closures and sums, against terms that are computed directly. */
class SequencePropertiesTest {
    @Provide
    Arbitrary<String> closures() {
        Arbitrary<String> argument = Combinators.combine(
                        Arbitraries.integers().between(1, 2),
                        Arbitraries.integers().between(0, 2))
                .as((slope, offset) -> slope + "*n + " + offset);
        Arbitrary<String> factor = Combinators.combine(
                        Arbitraries.of(
                                "f(%s)",
                                "f(%s)^2", "h(%s)", "(-2)^(%s)", "factorial(%s)", "1/(%s - 3)", "binomial(%s, n - 2)"),
                        argument)
                .as(String::formatted);
        return Combinators.combine(factor, Arbitraries.of(" + ", " - ", "*"), factor)
                .as((left, sign, right) -> left + sign + right);
    }

    /** The arguments change sign inside the range, and the bounds need not be natural. */
    @Provide
    Arbitrary<String> sums() {
        Arbitrary<Integer> offset = Arbitraries.integers().between(-2, 2);
        Arbitrary<String> binomial = Combinators.combine(
                        Arbitraries.of("n", "2*n", "n + k", "n - k", "k"),
                        offset,
                        Arbitraries.of("k", "n - k", "2*k"),
                        offset)
                .as((top, above, bottom, below) -> "binomial(%s + %d, %s + %d)".formatted(top, above, bottom, below));
        Arbitrary<String> weight = Arbitraries.of(
                "1",
                "(-1)^k",
                "2^k",
                "(k - 3)",
                "1/(k + 3)",
                "1/(2*k - 5)",
                "binomial(n, k)",
                "f(k + 2)",
                "1/factorial(n - k)");
        return Combinators.combine(binomial, weight, offset, Arbitraries.of("n", "2*n", "n/2"), offset)
                .as((term, factor, from, to, beyond) ->
                        "sum(%s*%s, k, %d, %s + %d)".formatted(term, factor, from, to, beyond));
    }

    @Property(tries = 30, seed = "17", shrinking = ShrinkingMode.OFF)
    void aClosureSatisfiesItsRecurrence(@ForAll("closures") String closure) {
        Classics.assertRecurrence(closure);
    }

    @Property(tries = 40, seed = "17", shrinking = ShrinkingMode.OFF)
    void aSumSatisfiesItsRecurrence(@ForAll("sums") String sum) {
        Classics.assertRecurrence(sum);
    }
}
