package org.lda.tests.involutive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.ExactBasis;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;
import org.lda.tests.support.Buchberger;
import org.lda.tests.support.Lda;

class CompletionTest {
    private static final String PLANE = "indices x, y; functions f, g;";

    @Test
    void theProductCriterionSkipsOperatorsThatCommute() {
        ExactBasis basis = withProductCriterion("f(x+1, y) = x*f(x, y); f(x, y+1) = y*f(x, y);");
        assertEquals(1, basis.statistics().hits(Criterion.C1));
        assertEquals(0, basis.statistics().zeroReductions());
    }

    @Test
    void theProductCriterionSparesOperatorsThatDoNotCommute() {
        // Going round a square multiplies f by (y+1)/y.
        ExactBasis basis = withProductCriterion("f(x+1, y) = y*f(x, y); f(x, y+1) = f(x, y);");
        assertEquals(Lda.polynomials(PLANE, "f(x, y);"), basis.reducedBasis());
    }

    @Test
    void theProductCriterionSparesEquationsInSeveralFunctions() {
        ExactBasis basis = withProductCriterion("f(x+1, y) = g(x, y); f(x, y+1) = 0;");
        assertTrue(basis.reducedBasis().containsAll(Lda.polynomials(PLANE, "g(x, y+1);")));
    }

    @Test
    void aProlongationIsRepeatedWhenItsDifferencePowerShrinks() {
        // Y^3 is first prolonged by X^3; then elements arrive at the degrees between.
        LinearSystem system = Lda.system(
                "indices x, y; operators X, Y; functions f;",
                "(Y^3 - X) @ f(x, y); (X^3 - Y) @ f(x, y); (X^2*Y^2 - 1) @ f(x, y); (X^5*Y - Y^2) @ f(x, y);");
        assertEquals(
                new Buchberger(system).reducedBasis(),
                ExactBasis.of(system, Division.JANET_LIKE).reducedBasis());
    }

    @Test
    void aBasisThatIsAlreadyCompleteHasEachProlongationExaminedOnce() {
        LinearSystem system = Lda.system("indices x, y, z; functions f;", "f(x+1, y, z); f(x, y+1, z); f(x, y, z+1);");
        // Z is prolonged by X and by Y, and Y by X.
        assertEquals(
                3,
                ExactBasis.of(system, Division.JANET, Set.of(), Monitor.NONE)
                        .statistics()
                        .prolongations());
    }

    @Test
    void theLargeToricIdealHasThePublishedSizes() throws IOException {
        LinearSystem system = Lda.system(Files.readString(Lda.CASES.resolve("bench/toric-large.lda")));
        ExactBasis janetLike = ExactBasis.of(system, Division.JANET_LIKE);
        assertEquals(19, janetLike.reducedBasis().size());
        assertEquals(108, janetLike.minimalBasis(Division.JANET_LIKE).size());
        assertEquals(
                7769,
                ExactBasis.of(system, Division.JANET)
                        .minimalBasis(Division.JANET)
                        .size());
    }

    @Test
    void aMonitorSeesProgressAndCanCancel() throws IOException {
        LinearSystem system = Lda.system(Files.readString(Lda.CASES.resolve("bench/cyclic-6.lda")));
        List<Statistics> seen = new ArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public void progress(Statistics soFar) {
                seen.add(soFar);
            }

            @Override
            public boolean isCancelled() {
                return seen.size() == 10;
            }
        };
        assertThrows(CancellationException.class, () -> ExactBasis.of(system, Division.JANET, Set.of(), impatient));
        assertEquals(10, seen.size());
        assertEquals(6, seen.get(0).pending());
        assertTrue(seen.get(9).reductions() > seen.get(1).reductions());
    }

    private static ExactBasis withProductCriterion(String equations) {
        return ExactBasis.of(Lda.system(PLANE, equations), Division.JANET, EnumSet.of(Criterion.C1), Monitor.NONE);
    }
}
