package org.lda.engine.real;

import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.Univariate;
import org.lda.engine.algebra.numbers.Interval;
import org.lda.engine.algebra.numbers.RealNumber;

/**
 * Defines a number by a polynomial whose coefficients hold the irrational coordinates of a point. Its minimal
 * polynomial would have the product of all their degrees, so it is never computed.
 */
record RelativeRoot(Point base, Univariate defining) implements RealNumber.Definition {
    @Override
    public int signAt(BigFraction value) {
        return base.sign(defining.at(value));
    }

    @Override
    public Univariate polynomial(int variables, int variable) {
        return defining;
    }

    @Override
    public boolean sharesRoot(RealNumber.Definition other, Interval interval) {
        return interval.isPoint()
                ? signAt(interval.lower()) == 0
                : new Fibre(base)
                        .shareRoot(
                                defining,
                                other.polynomial(defining.leading().variableCount(), defining.variable()),
                                interval);
    }
}
