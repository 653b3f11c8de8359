package org.lda.engine.real;

import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.numbers.RealNumber;

/** The values that a variable takes. */
public enum Domain {
    REAL,
    POSITIVE,
    /** The numbers from -1 to 1, with both ends. */
    UNIT,
    /** The number 0 alone, for a variable that does not occur. */
    ZERO;

    IntervalEnd start(Polynomial variable) {
        return this == REAL
                ? IntervalEnd.START
                : at(this == UNIT ? -1 : 0, variable).cut(this == POSITIVE);
    }

    IntervalEnd end(Polynomial variable) {
        return this == REAL || this == POSITIVE
                ? IntervalEnd.END
                : at(this == UNIT ? 1 : 0, variable).cut(true);
    }

    private static IntervalEnd.Root at(int value, Polynomial variable) {
        return new IntervalEnd.Root(RealNumber.of(new BigFraction(value)), variable.minus(variable.number(value)));
    }
}
