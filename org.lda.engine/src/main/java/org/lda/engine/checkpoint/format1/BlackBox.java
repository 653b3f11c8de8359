package org.lda.engine.checkpoint.format1;

import java.util.BitSet;
import org.lda.engine.algebra.finite.PrimeField;

/** Rational functions with rational coefficients, which are known only by their values modulo primes. */
public interface BlackBox {
    /** Evaluates the functions in one prime field. It may be called from several threads. */
    interface Probe {
        /** Returns, for each point, the value of each function. Throws {@link Unlucky} at a pole. */
        long[][] at(long[][] points);
    }

    int variables();

    int functions();

    /** Returns false if no function depends on the variable. */
    boolean mayDependOn(int variable);

    /** Returns a probe for a field. Only the values of the wanted functions need to be right, which may save work. */
    Probe in(PrimeField field, BitSet wanted);
}
