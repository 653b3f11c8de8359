package org.lda.tests.sequences;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lda.engine.Budget;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Role;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.factoring.Roots;
import org.lda.engine.sequences.normal.RecurrenceOperator;
import org.lda.engine.sequences.normal.SequenceSystem;
import org.lda.engine.sequences.normal.SystemValues;
import org.lda.engine.sequences.recurrences.SequenceAnalysis;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.AffineMap;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.NormalForm;

/** The field of coefficients takes its q-shifts from the ring's roles, and its algebra agrees with the general one. */
class CoefficientFieldTest {
    /** The powers come before their base, and in the opposite order to their indices. */
    private static final DifferenceRing SHUFFLED = new DifferenceRing(
                    List.of("n", "k"), List.of("f"), List.of("K", "a", "N", "q"))
            .withRole("K", new Role.Power("q", "k"))
            .withRole("N", new Role.Power("q", "n"));

    private static final CoefficientField FIELD = new CoefficientField(SHUFFLED);

    @Test
    void aRecurrenceIsFoundWithTheParametersInAnyOrder() {
        // The sum of 1/(1 - a*q^k) up to n has the differences 1/(1 - a*q^(n+1)).
        Coefficient one = SHUFFLED.number(1);
        Coefficient a = SHUFFLED.variable("a");
        Formula sum = new Formula.Sum(
                new Formula.Inverse(known(one.minus(a.times(SHUFFLED.variable("K"))))),
                1,
                known(SHUFFLED.number(0)),
                known(SHUFFLED.variable("n")));
        DifferenceRing own = new DifferenceRing(List.of("n"), List.of("f"), List.of());
        SystemValues values =
                new SystemValues(new SequenceSystem(FIELD, own, Ranking.standard(own), 0, List.of()), Meter.NONE);
        Coefficient next = a.times(SHUFFLED.variable("N")).times(SHUFFLED.variable("q"));
        Coefficient first = next.minus(one);
        Coefficient last = next.times(SHUFFLED.variable("q")).minus(one);
        assertEquals(
                new RecurrenceOperator(List.of(first, first.plus(last).negate(), last), 0),
                new SequenceAnalysis(sum, values).recurrence().recurrence());
    }

    private static Formula known(Coefficient value) {
        return new Formula.Known(NormalForm.of(FIELD, value));
    }

    @Test
    void powersThatAreNotOneForEachIndexAreRefused() {
        for (DifferenceRing ring : List.of(
                SHUFFLED.withRole("K", new Role.Power("a", "k")),
                SHUFFLED.withRole("K", new Role.Power("q", "n")),
                SHUFFLED.withRole("a", new Role.Power("q", "m")),
                SHUFFLED.with(List.of("n", "k"), List.of("f"), List.of("N", "q")),
                SHUFFLED.with(List.of("n", "k"), List.of("f"), List.of("N", "K")))) {
            assertTrue(assertThrows(IllegalArgumentException.class, () -> new CoefficientField(ring))
                    .getMessage()
                    .contains("q-shifts"));
        }
    }

    @Property(tries = 50, seed = "22")
    void aSubstitutionAgreesWithTheGeneralOne(@ForAll long seed) {
        Random random = new Random(seed);
        Coefficient value = CoefficientField.FACTORED
                .times(polynomial(random), polynomial(random))
                .dividedBy(SHUFFLED.variable("a").plus(SHUFFLED.variable("K")).plus(SHUFFLED.variable("n")));
        int[] c = random.ints(4, -2, 3).toArray();
        // The substitution takes n to c0*k + c1, and k to c2*n + c3.
        AffineMap map = new AffineMap(
                List.of(new AffineForm(Shift.of(0, c[0]), c[1]), new AffineForm(Shift.of(c[2], 0), c[3])));
        Coefficient q = SHUFFLED.variable("q");
        List<Coefficient> images = List.of(
                SHUFFLED.variable("k").times(SHUFFLED.number(c[0])).plus(SHUFFLED.number(c[1])),
                SHUFFLED.variable("n").times(SHUFFLED.number(c[2])).plus(SHUFFLED.number(c[3])),
                SHUFFLED.variable("N").pow(c[2]).times(q.pow(c[3])),
                SHUFFLED.variable("a"),
                SHUFFLED.variable("K").pow(c[0]).times(q.pow(c[1])),
                q);
        assertEquals(Substitution.valueAt(value, images), FIELD.at(value, map));
    }

    private static Coefficient polynomial(Random random) {
        return Stream.generate(() -> SHUFFLED.number(random.nextInt(9) - 4)
                        .times(SHUFFLED.variable(random.nextInt(6)).pow(random.nextInt(3)))
                        .times(SHUFFLED.variable(random.nextInt(6))))
                .limit(3)
                .reduce(SHUFFLED.number(1), Coefficient::plus);
    }

    @Test
    void rootsComeFromTheLinearFactors() {
        Coefficient n = SHUFFLED.variable("n");
        Coefficient a = SHUFFLED.variable("a");
        List<Coefficient> roots =
                List.of(SHUFFLED.number(-3), SHUFFLED.number(2).inverse(), a.inverse());
        Polynomial polynomial = roots.stream()
                .map(root -> n.minus(root).pow(2))
                .reduce(n.pow(2).plus(a), Coefficient::times)
                .numerator();
        assertEquals(new HashSet<>(roots), new HashSet<>(Roots.rational(polynomial, 0, Meter.NONE)));
        assertEquals(List.of(BigInteger.valueOf(-3)), Roots.integer(polynomial, 0, Meter.NONE));
        assertEquals(Optional.empty(), Budget.attempt(1, meter -> Roots.rational(polynomial, 0, meter)));
    }
}
