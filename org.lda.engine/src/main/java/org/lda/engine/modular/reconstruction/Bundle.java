package org.lda.engine.modular.reconstruction;

import java.io.Serializable;

/** Polynomials of similar shape modulo one prime, one in each lane of a kernel's rows. */
interface Bundle {
    /** Its values, apart from what all bundles share, so that they can travel. */
    interface Samples extends Serializable {
        /** For each row, its position in the lattice. */
        int[] terms();

        /** A row for each term. It can be asked once, since it uses up the values. */
        double[] coefficients(ExponentLattice lattice, NewtonBasis basis);
    }

    int[] functions();

    int size();

    Samples samples();
}
