package org.lda.tests.involutive;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.BasisCheck;
import org.lda.engine.involutive.BasisCheck.Defect;
import org.lda.engine.involutive.BasisCheck.Kind;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.Monitor;
import org.lda.tests.support.Lda;

/** On the paper's toric ideal. */
class BasisCheckTest {
    private static final String RING = "indices x, y, z, w; operators X, Y, Z, W; functions f;";
    private static final String INPUT = "X^7 - Y^2*Z, X^4*W - Y^3, X^3*Y - Z*W";
    private static final String REDUCED = INPUT + ", 2*Y^4 - 2*X*Z*W^2";
    private static final String JANET_LIKE = REDUCED + ", X^4*Y - X*Z*W";

    private final LinearSystem system = Lda.system(RING, equations(INPUT));
    private final BasisCheck check = new BasisCheck(system, Monitor.NONE);

    @Test
    void acceptsThePublishedBases() {
        assertEquals(Optional.empty(), check.groebnerDefect(set(REDUCED)));
        assertEquals(Optional.empty(), check.involutiveDefect(set(JANET_LIKE), Division.JANET_LIKE));
    }

    @Test
    void rejectsGeneratorsThatAreNoBasis() {
        assertEquals(defect(Kind.LEADER_MISSING, 0, 4, 0, 0), check.groebnerDefect(set(INPUT)));
    }

    @Test
    void rejectsABasisOfALargerIdeal() {
        assertEquals(defect(Kind.NOT_A_CONSEQUENCE, 0, 0, 0, 0), check.groebnerDefect(set("1")));
    }

    @Test
    void rejectsAWrongTail() {
        assertEquals(defect(Kind.NOT_A_CONSEQUENCE, 0, 4, 0, 0), check.groebnerDefect(set(INPUT + ", Y^4 + X*Z*W^2")));
    }

    @Test
    void tellsTheThreeKindsOfBasisApart() {
        assertEquals(
                defect(Kind.NOT_INVOLUTIVE, 4, 1, 0, 0), check.involutiveDefect(set(REDUCED), Division.JANET_LIKE));
        assertEquals(
                Kind.NOT_INVOLUTIVE,
                check.involutiveDefect(set(JANET_LIKE), Division.JANET)
                        .orElseThrow()
                        .kind());
    }

    private Optional<Defect> defect(Kind kind, int... steps) {
        return Optional.of(new Defect(kind, system.ring().monomial("f", steps)));
    }

    private static List<LinearPolynomial> set(String operators) {
        return Lda.polynomials(RING, equations(operators));
    }

    private static String equations(String operators) {
        return operators.replaceAll("([^,]+),?", "($1) @ f(x, y, z, w);");
    }
}
