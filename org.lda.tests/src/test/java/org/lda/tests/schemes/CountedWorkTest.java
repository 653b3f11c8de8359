package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lda.engine.Budget;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Role;
import org.lda.engine.schemes.limits.Expander;
import org.lda.engine.schemes.limits.Mesh;

/** Whether a budget suffices must depend on the scheme alone. */
class CountedWorkTest {
    /** Unused functions in front change every hash code, and nothing else. */
    @Test
    void theWorkOfASeriesDoesNotDependOnHashCodes() {
        assertEquals(
                1,
                IntStream.range(0, 8)
                        .mapToLong(CountedWorkTest::leastBudget)
                        .distinct()
                        .count());
    }

    private static long leastBudget(int unused) {
        DifferenceRing ring = new DifferenceRing(
                List.of("x"),
                Stream.concat(IntStream.range(0, unused).mapToObj(i -> "f" + i), Stream.of("u", "v"))
                        .toList(),
                List.of("h"));
        DifferencePolynomial sum = DifferencePolynomial.sum(
                Stream.of(ring.monomial("u", 0), ring.monomial("u", 1), ring.monomial("v", 0), ring.monomial("v", 2))
                        .map(value -> DifferencePolynomial.term(ring.number(1), value))
                        .toList());
        Mesh mesh = new Mesh(ring.withRole("h", Role.Kind.STEP), List.of(ring.variable("h")));
        long enough = 1 << 16;
        for (long step = enough / 2; step > 0; step /= 2) {
            Expander expander = new Expander(mesh, Set.of(), new Budget(enough - step));
            if (Budget.unlessSpent(() -> expander.of(sum.times(sum).times(sum)).part(3))
                    .isPresent()) {
                enough -= step;
            }
        }
        assertTrue(enough < 1 << 16);
        return enough;
    }
}
