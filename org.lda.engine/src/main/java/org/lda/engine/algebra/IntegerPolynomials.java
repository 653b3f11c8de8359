package org.lda.engine.algebra;

import java.math.BigInteger;
import org.lda.engine.Internal;
import org.lda.engine.Meter;
import org.lda.engine.algebra.generic.Ring;

/** The ring of {@link Polynomial}s in some number of variables. Each product is charged to a meter before it is taken. */
@Internal
public record IntegerPolynomials(int variables, Meter meter) implements Ring<Polynomial> {
    /** A product of two terms costs about as much as this many products of machine words. */
    private static final int WORDS_PER_TERM = 64;

    @Override
    public Polynomial of(BigInteger integer) {
        return Polynomial.constant(variables, integer);
    }

    @Override
    public Polynomial plus(Polynomial a, Polynomial b) {
        return a.plus(b);
    }

    @Override
    public Polynomial negate(Polynomial a) {
        return a.negate();
    }

    @Override
    public Polynomial times(Polynomial a, Polynomial b) {
        charge(a, b);
        return a.times(b);
    }

    @Override
    public boolean isZero(Polynomial a) {
        return a.isZero();
    }

    /** Multiplies by the base again and again, which for several variables is cheaper than squaring. */
    public Polynomial power(Polynomial base, int exponent) {
        Polynomial power = base.one();
        for (int done = 0; done < exponent; done++) {
            power = times(power, base);
        }
        return power;
    }

    /** A division is charged afterwards, since its cost depends on the size of the quotient. */
    public Polynomial divideExactly(Polynomial a, Polynomial b) {
        Polynomial quotient = a.divideExactly(b);
        charge(quotient, b);
        return quotient;
    }

    private void charge(Polynomial a, Polynomial b) {
        long cost = 1 + (long) a.size() * b.size() + a.words() * b.words() / WORDS_PER_TERM;
        meter.spend(cost);
    }
}
