package org.lda.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.generic.Series;
import org.lda.engine.algebra.numbers.Rationals;
import org.lda.tests.support.RandomPolynomials;

class SeriesTest {
    private static List<String> first(Series<BigFraction> series, int count) {
        return IntStream.range(0, count)
                .mapToObj(power -> series.coefficient(power).toString().replace(" ", ""))
                .toList();
    }

    /** The generating function t/(e^t - 1) has the Bernoulli numbers over the factorials. */
    @Test
    void divisionGivesBernoullisNumbers() {
        Series<BigFraction> exponential =
                Series.of(Rationals.FIELD, power -> new BigFraction(1L, CombinatoricsUtils.factorial(power)));
        assertEquals(
                List.of("1", "-1/2", "1/12", "0", "-1/720", "0", "1/30240"),
                first(exponential.after(1).inverse(), 7));
    }

    /** Catalan's series is 1 + t times its square. */
    @Test
    void aRuleMayUseItsOwnLowerCoefficients() {
        List<Series<BigFraction>> square = new ArrayList<>();
        Series<BigFraction> catalan = Series.of(
                Rationals.FIELD,
                power -> power == 0 ? BigFraction.ONE : square.get(0).coefficient(power - 1));
        square.add(catalan.times(catalan));
        assertEquals(List.of("1", "1", "2", "5", "14", "42"), first(catalan, 6));
    }

    @Test
    void aPoleGivesNegativePowers() {
        RationalFunctions field = new RationalFunctions(2);
        Coefficient t = field.variable(0);
        Coefficient a = field.variable(1);
        assertEquals(
                Map.of(-2, a.pow(-1), -1, a.pow(-2), 0, a.pow(-3)),
                field.series(t.pow(2).times(a.minus(t)).inverse(), 0).through(0));
    }

    @Property(seed = "1", tries = 60)
    void theSeriesOfASumOrAProductIsThatOfTheSeries(@ForAll long seed) {
        RandomPolynomials random = new RandomPolynomials(new Random(seed), 2);
        RationalFunctions field = new RationalFunctions(2);
        Coefficient a = random.function();
        Coefficient b = random.function();
        assertEquals(
                field.series(a.plus(b), 0).through(2),
                field.series(a, 0).plus(field.series(b, 0)).through(2));
        assertEquals(
                field.series(a.times(b), 0).through(2),
                field.series(a, 0).times(field.series(b, 0)).through(2));
        assertEquals(
                field.series(a.dividedBy(b), 0).through(2),
                field.series(a, 0).dividedBy(field.series(b, 0)).through(2));
    }
}
