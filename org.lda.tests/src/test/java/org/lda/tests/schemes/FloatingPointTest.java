package org.lda.tests.schemes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.lda.dsl.schemes.StabilityQuery;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.numbers.RealNumber;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.real.Point;
import org.lda.engine.real.Projection;
import org.lda.engine.schemes.stability.Amplification;
import org.lda.engine.schemes.stability.ParameterPoint;
import org.lda.engine.schemes.stability.Stability;
import org.lda.engine.schemes.stability.SymbolVariables;
import org.lda.engine.schemes.stages.Scheme;
import org.lda.tests.support.Lda;

/** The code that rounds, for pictures, growth factors and quick signs, against exact algebra. */
class FloatingPointTest {
    /** The variables are r, exp(i k) and z. The polynomial is built exactly from its roots, which are (a + b*r) * exp(i k)^n. */
    @Property(tries = 50, seed = "22")
    void theModuliAreThoseOfTheRoots(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial r = Polynomial.variable(3, 0);
        Polynomial product = r.one();
        List<Double> expected = new ArrayList<>();
        for (int root = 1 + random.nextInt(4); root > 0; root--) {
            int slope = random.nextInt(3);
            Polynomial size = r.number(root).plus(r.times(r.number(slope)));
            product = product.times(Polynomial.variable(3, 2)
                    .minus(size.times(Polynomial.variable(3, 1).pow(random.nextInt(3)))));
            expected.add(root + slope * 0.25);
        }
        List<Double> found = new Amplification(product, new SymbolVariables(1, 1), List.of(1, 1))
                .moduli(List.of(0.25), List.of(3 * random.nextDouble()));
        assertEquals(expected.size(), found.size());
        IntStream.range(0, found.size()).forEach(i -> assertEquals(expected.get(i), found.get(i), 1e-9));
    }

    /** The solutions of Pell's equation p^2 - 2*q^2 = 1 or -1 bring p - q*sqrt(2) ever closer to 0, with alternating signs. */
    @Test
    void roundingDoesNotChangeASign() {
        Polynomial x = Polynomial.variable(1, 0);
        Polynomial minimal = x.pow(2).minus(x.number(2));
        RealNumber root = RealNumber.roots(Univariate.of(minimal, 0), Monitor.NONE).stream()
                .max(RealNumber::compare)
                .orElseThrow();
        Point point = Point.origin(new Projection(Monitor.NONE)).with(root);
        Polynomial p = x.one();
        Polynomial q = x.one();
        for (int step = 0; step < 100; step++) {
            assertEquals(step % 2 == 0 ? -1 : 1, point.sign(p.minus(q.times(x))));
            assertEquals(0, point.sign(minimal.times(p.minus(q.times(x)))));
            Polynomial sum = p.plus(q);
            p = sum.plus(q);
            q = sum;
        }
    }

    /** Sixteenths are exact in floating point, so the two tests must agree even on the boundary. */
    @Test
    void aRangeHoldsTheSamePointsRoughlyAndExactly() {
        StabilityQuery query = (StabilityQuery) Lda.lastQuery("""
                ring G { indices t, x; functions u; parameters nu, r; }
                system S in G { u(t+1, x) = u(t, x) - nu/2*(u(t, x+1) - u(t, x-1)) + r*(u(t, x+1) - 2*u(t, x) + u(t, x-1)); }
                stability of S;
                """);
        Scheme scheme = query.written().scheme();
        Stability found = Stability.of(scheme, Monitor.NONE);
        Stability.Range range = found.bounded().orElseThrow();
        for (int nu = -18; nu <= 18; nu++) {
            for (int r = -2; r <= 10; r++) {
                boolean textbook = nu * nu <= 32 * r && r <= 8;
                assertEquals(textbook, range.roughlyContains(List.of(nu / 16.0, r / 16.0)));
                assertEquals(
                        textbook,
                        new ParameterPoint(scheme, Map.of("nu", new BigFraction(nu, 16), "r", new BigFraction(r, 16)))
                                .meets(range.condition(), found.groups()));
            }
        }
    }
}
