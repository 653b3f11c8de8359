package org.lda.engine.modular.reconstruction;

import java.io.Serializable;

/**
 * Polynomials of similar shape that are interpolated together modulo one prime, one in each lane of a kernel's rows.
 */
interface Bundle {
    /**
     * The probed values of a bundle. They leave out what all bundles share, so that they are cheap to send to a
     * cluster.
     */
    interface Samples extends Serializable {
        /** Returns, for each row, the position of its term in the lattice. */
        int[] terms();

        /**
         * Interpolates, and returns a row of coefficients for each term. Call it only once, since it overwrites the
         * values.
         */
        double[] coefficients(ExponentLattice lattice, NewtonBasis basis);
    }

    int[] functions();

    int size();

    Samples samples();
}
