package org.lda.tests.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.lda.engine.algebra.Coefficient;
import org.lda.tests.support.RandomSystems;

class CoefficientTest {
    @Property(seed = "1", tries = 300)
    void arithmeticGivesTheCanonicalFormOfTheSchoolbookFormulas(@ForAll long seed) {
        RandomSystems random = new RandomSystems(seed);
        Coefficient shared = random.coefficient();
        Coefficient a =
                random.coefficient().times(random.coefficient().times(shared).inverse());
        Coefficient b =
                random.coefficient().times(random.coefficient().times(shared).inverse());
        var denominator = a.denominator().times(b.denominator());
        var crossSum = a.numerator().times(b.denominator()).plus(b.numerator().times(a.denominator()));
        assertEquals(Coefficient.of(crossSum, denominator), a.plus(b));
        assertEquals(Coefficient.of(a.numerator().times(b.numerator()), denominator), a.times(b));
        assertEquals(a, a.plus(b).minus(b));
        assertEquals(shared.minus(shared), a.minus(a));
    }
}
