package org.lda.engine.real;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.engine.algebra.Polynomial;

/** The values that a variable takes. */
public enum Domain {
    REAL,
    POSITIVE,
    /** From -1 to 1, with both. */
    UNIT,
    /** 0 alone, for a variable that does not occur. */
    ZERO;

    Cut start(Polynomial variable) {
        return this == REAL ? Cut.START : at(this == UNIT ? -1 : 0, variable).cut(this == POSITIVE);
    }

    Cut end(Polynomial variable) {
        return this == REAL || this == POSITIVE
                ? Cut.END
                : at(this == UNIT ? 1 : 0, variable).cut(true);
    }

    private static Cut.Root at(int value, Polynomial variable) {
        return new Cut.Root(
                RealNumber.of(new BigFraction(value)),
                variable.plus(Polynomial.constant(variable.variableCount(), BigInteger.valueOf(-value))));
    }
}
