package org.lda.engine.checkpoint.format1;

import java.util.BitSet;
import org.lda.engine.algebra.finite.PrimeField;

/** Rational functions with rational coefficients, known only by their values modulo primes. */
public interface BlackBox {
    /** The functions in one field. It may be called from several threads. */
    interface Probe {
        /** For each point, the value of each function. Throws {@link Unlucky} at a pole. */
        long[][] at(long[][] points);
    }

    int variables();

    int functions();

    /** False if no function depends on the variable. */
    boolean mayDependOn(int variable);

    /** Only the values of the wanted functions need to be right, which may save work. */
    Probe in(PrimeField field, BitSet wanted);
}
