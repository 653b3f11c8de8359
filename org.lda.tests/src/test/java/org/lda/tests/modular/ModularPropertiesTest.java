package org.lda.tests.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.function.IntPredicate;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.bases.modular.ModularBasis;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.ExactBasis;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.modular.reconstruction.Resources;
import org.lda.engine.solving.Solver;
import org.lda.tests.support.Lda;
import org.lda.tests.support.RandomSystems;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ModularPropertiesTest {
    private static final long BAD_PRIME = (1L << 61) - 1;

    /** Draws the bad prime as its n-th, and the value 1 wherever it is told to. */
    private static final class Jinx extends RandomPoints {
        private final int badField;
        private final IntPredicate isSpecial;
        private int fields;
        private int elements;

        Jinx(int badField, IntPredicate isSpecial) {
            super(0);
            this.badField = badField;
            this.isSpecial = isSpecial;
        }

        @Override
        public PrimeField nextField() {
            return fields++ == badField ? new PrimeField(BAD_PRIME) : super.nextField();
        }

        @Override
        public long nextElement(PrimeField field) {
            return isSpecial.test(elements++) ? field.one() : super.nextElement(field);
        }
    }

    @Property(seed = "1", tries = 300)
    void theModularAndTheExactPathAgree(@ForAll long seed, @ForAll Direction direction) {
        RandomSystems random = new RandomSystems(seed, direction);
        assertAgree(
                random.system(),
                List.of(random.expression(), LinearPolynomial.ZERO, random.expression()),
                new RandomPoints(0));
    }

    /** The coefficients hold x - 1, x - 2 and the like, so a run of ones hits their zeros, poles and coincidences. */
    @Property(seed = "2", tries = 300)
    void theyAgreeAtUnluckyPoints(
            @ForAll long seed, @ForAll @IntRange(max = 30) int from, @ForAll @IntRange(min = 1, max = 4) int length) {
        RandomSystems random = new RandomSystems(seed);
        assertAgree(
                random.system(),
                List.of(random.expression()),
                new Jinx(-1, drawn -> from <= drawn && drawn < from + length));
    }

    /** Modulo the bad prime, one coefficient of the system is zero. */
    @Property(seed = "3", tries = 200)
    void theyAgreeModuloAnUnluckyPrime(@ForAll long seed, @ForAll @IntRange(max = 3) int badField) {
        RandomSystems random = new RandomSystems(seed);
        LinearSystem system = random.system();
        List<LinearPolynomial> equations = system.equations().stream()
                .map(equation -> equation.equals(system.equations().get(0))
                        ? equation.plus(equation.filter(random.shuffled(equation.monomials(system.ranking()))
                                        .get(0)::equals)
                                .times(system.ring().number(BAD_PRIME - 1)))
                        : equation)
                .toList();
        Jinx jinx = new Jinx(badField, drawn -> false);
        assertAgree(new LinearSystem(system.ring(), system.ranking(), equations), List.of(random.expression()), jinx);
        assertTrue(jinx.fields >= 2);
    }

    /** With no equations an expression is its own normal form, so this is reconstruction alone. */
    @Property(seed = "4", tries = 60)
    void functionsOfAnyShapeAreReconstructed(
            @ForAll @IntRange(min = 1, max = 3) int power, @ForAll @IntRange(min = 1, max = 300) int bits) {
        BigInteger large = BigInteger.valueOf(3).pow(bits).add(BigInteger.TWO);
        String ring = "indices x, y; functions f; parameters a, b;";
        String text =
                "(x^40*a + L*b)*f(x, y)/((x*y + a^2 + 1)^P*(x*y - b)) + (L*x + y)*(2*x - 3*a + 1)^P*f(x+1, y)/(7*L*(x*y - b)*(x + L*a))"
                        + "+ f(x+2, y)/L + (x + 1)^3*(y - a)^3*(x + b)^3*(a*b - 2)^2*f(x+3, y)/(a^P*(x*y + a^2 + 1));";
        List<LinearPolynomial> expressions =
                Lda.polynomials(ring, text.replace("L", large.toString()).replace("P", "" + power));
        assertEquals(
                expressions,
                modular(Lda.system(ring, ""), new RandomPoints(0))
                        .normalForms(expressions, Monitor.NONE)
                        .polynomials());
    }

    @Example
    void thePrimesOfOneSystemDoNotFoolAnother() {
        String ring = "indices x; functions f;";
        RandomPoints first =
                new RandomPoints(Lda.system(ring, "f(x+1) = f(x);").equations().hashCode());
        String product = first.nextField().prime() + "*" + first.nextField().prime();
        LinearSystem system = Lda.system(ring, "f(x+1) = f(x); f(x+1) = (" + product + " + 1)*f(x);");
        Solver solver = new Solver(Solver.Method.MODULAR, EnumSet.allOf(Criterion.class), 1);
        assertEquals(
                Lda.polynomials(ring, "f(x);"),
                solver.solve(system, Monitor.NONE).reducedBasis());
    }

    private static Basis modular(LinearSystem system, RandomPoints random) {
        return new ModularBasis(
                system, EnumSet.allOf(Criterion.class), random, Resources.local(2, Checkpoints.NONE), Monitor.NONE);
    }

    private static void assertAgree(LinearSystem system, List<LinearPolynomial> expressions, RandomPoints random) {
        Basis exact = ExactBasis.of(system, Division.JANET_LIKE);
        Basis modular = modular(system, random);
        assertEquals(exact.minimalBasis(Division.JANET), modular.minimalBasis(Division.JANET), system::toString);
        assertEquals(
                exact.normalForms(expressions, Monitor.NONE).polynomials(),
                modular.normalForms(expressions, Monitor.NONE).polynomials(),
                system::toString);
    }
}
