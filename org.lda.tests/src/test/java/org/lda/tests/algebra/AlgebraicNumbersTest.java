package org.lda.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.lda.engine.Budget;
import org.lda.engine.Meter;
import org.lda.engine.algebra.numbers.AlgebraicNumber;
import org.lda.engine.algebra.numbers.AlgebraicNumbers;

class AlgebraicNumbersTest {
    private static final AlgebraicNumber I = AlgebraicNumber.I;
    private final AlgebraicNumbers field = new AlgebraicNumbers(Meter.NONE);

    private AlgebraicNumber root(long value) {
        return field.sqrt(field.of(value));
    }

    private static Complex approximately(AlgebraicNumber number) {
        return new Complex(number.real().approximately(), number.imaginary().approximately());
    }

    @Test
    void rootsMeetTheirTextbookIdentities() {
        assertEquals(I, root(-1));
        assertEquals(field.of(-1), field.times(I, I));
        assertEquals(field.of(-6), field.times(root(-4), root(-9)));
        assertEquals(field.zero(), root(0));
        assertEquals(field.plus(field.of(2), I), field.sqrt(field.plus(field.of(3), field.times(field.of(4), I))));
        AlgebraicNumber sum = field.plus(root(2), root(3));
        AlgebraicNumber nested = field.sqrt(field.plus(field.of(5), root(24)));
        assertEquals(sum, nested);
        assertEquals(sum.hashCode(), nested.hashCode());
        assertEquals(field.minus(root(3), root(2)), field.inverse(sum));
        assertNotEquals(field.minus(root(2), root(3)), field.inverse(sum));
        assertEquals(
                "[1, 0, -10, 0, 1]",
                sum.real().minimalPolynomial().orElseThrow().toString());
    }

    @Test
    void aThirdRootOfUnityHasTheOrderThree() {
        AlgebraicNumber omega = field.divide(field.minus(root(-3), field.one()), field.of(2));
        assertEquals(field.conjugate(omega), field.times(omega, omega));
        assertEquals(field.one(), field.times(omega, field.times(omega, omega)));
    }

    /** These two differ by about 5e-21, which no double can tell. */
    @Test
    void closeNumbersAreToldApart() {
        BigInteger large = BigInteger.TEN.pow(20);
        AlgebraicNumber difference =
                field.minus(field.sqrt(field.of(large.pow(2).add(BigInteger.ONE))), field.of(large));
        assertEquals(5e-21, difference.real().approximately(), 1e-30);
    }

    @Property(seed = "1", tries = 25)
    void arithmeticAgreesWithFloatingPoint(@ForAll long seed) {
        Random random = new Random(seed);
        AlgebraicNumber a = field.plus(root(random.nextInt(13) - 6), field.of(random.nextInt(5) - 2));
        AlgebraicNumber b = field.minus(root(random.nextInt(13) - 6), field.of(3));
        AlgebraicNumber quotient = field.divide(a, b);
        assertEquals(
                0,
                approximately(a)
                        .divide(approximately(b))
                        .subtract(approximately(quotient))
                        .abs(),
                1e-12);
        assertEquals(
                0,
                approximately(a).sqrt().subtract(approximately(field.sqrt(a))).abs(),
                1e-12);
        assertEquals(a, field.times(quotient, b));
    }

    @Test
    void zeroHasNoInverse() {
        assertThrows(
                ArithmeticException.class,
                () -> field.inverse(field.minus(root(8), field.times(field.of(2), root(2)))));
    }

    @Test
    void aBudgetEndsTheWork() {
        assertEquals(
                Optional.empty(), Budget.attempt(100, budget -> new AlgebraicNumbers(budget).plus(root(2), root(3))));
    }
}
