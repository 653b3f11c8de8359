package org.lda.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.factoring.Factorization;
import org.lda.tests.support.RandomPolynomials;

/** The operations that take a polynomial apart, each against the arithmetic that puts it together again. */
class PolynomialOperationsTest {
    private static final Polynomial X = Polynomial.variable(2, 0);
    private static final Polynomial Y = Polynomial.variable(2, 1);

    @Test
    void theyGiveTheValuesOfAnExample() {
        Polynomial p =
                X.pow(3).times(Y).times(X.number(6)).minus(X.times(Y.pow(4)).times(X.number(4)));
        assertEquals(
                List.of(1, 5L, BigInteger.TWO, BigInteger.ZERO),
                List.of(p.lowestDegree(0), p.totalDegree(), p.content(), p.constantTerm()));
        assertEquals(BigInteger.valueOf(-7), p.minus(X.number(7)).constantTerm());
        assertEquals(X.pow(2).times(Y).times(X.number(18)).minus(Y.pow(4).times(X.number(4))), p.derivative(0));
        assertEquals(X.pow(2).times(Y.pow(3)), X.pow(2).times(Y).lcm(X.times(Y.pow(3))));
        assertEquals(List.of(), X.number(0).coefficientsIn(0));
        assertThrows(ArithmeticException.class, () -> X.pow(-1));
    }

    @Property(seed = "1", tries = 200)
    void thePartsMakeUpTheWhole(@ForAll long seed) {
        RandomPolynomials random = new RandomPolynomials(new Random(seed), 2);
        Polynomial p = Polynomial.product(List.of(random.nonzero(), random.nonzero()));
        List<Polynomial> coefficients = p.coefficientsIn(1);
        assertEquals(
                p,
                IntStream.range(0, coefficients.size())
                        .mapToObj(power -> coefficients.get(power).times(Y.pow(power)))
                        .reduce(Polynomial::plus)
                        .orElseThrow());
        assertTrue(coefficients.stream().allMatch(each -> each.isZero() || each.degree(1) == 0));
        assertEquals(p, p.primitivePart().times(Polynomial.constant(2, p.content())));
        // Euler's operator multiplies each homogeneous part by its degree.
        assertEquals(
                X.times(p.derivative(0)).plus(Y.times(p.derivative(1))),
                p.graded(term -> term[0] + term[1]).entrySet().stream()
                        .map(part -> part.getValue().times(p.number(part.getKey())))
                        .reduce(Polynomial::plus)
                        .orElseThrow());
    }

    @Property(seed = "2", tries = 100)
    void aDerivativeObeysThePowerRule(@ForAll long seed) {
        Coefficient f = new RandomPolynomials(new Random(seed), 2).function();
        assertEquals(
                f.derivative(0)
                        .times(Coefficient.of(X.number(-2)))
                        .dividedBy(f.times(f).times(f)),
                f.pow(-2).derivative(0));
    }

    /** The quick factorisation leaves a polynomial of this degree whole. */
    @Test
    void aCompleteFactorisationSplitsLargePolynomials() {
        Polynomial first = X.pow(30).plus(Y).plus(X.one());
        Polynomial second = X.pow(2).plus(Y.pow(21));
        Factorization found = Factorization.complete(first.times(second.pow(2)).times(X.number(-6)), Meter.NONE);
        assertEquals(
                new Factorization(
                        BigInteger.valueOf(-6),
                        List.of(new Factorization.Factor(second, 2), new Factorization.Factor(first, 1))),
                found);
    }
}
