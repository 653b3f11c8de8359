package org.lda.engine.schemes.stability;

import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.schemes.stages.Scheme;

/**
 * The variables of the polynomials in a scheme's symbol, which describes the Fourier mode z^t exp(i k x). The
 * parameters come first, because a cylindrical decomposition keeps the first variables and eliminates the later ones.
 * They are followed by a wave exp(i k) for each space index, and by the amplification factor z.
 *
 * @param parameters the number of parameters
 * @param dimensions the number of space indices
 */
public record SymbolVariables(int parameters, int dimensions) {
    /** Returns the variables for a ring, all of whose own variables become parameters. */
    static SymbolVariables of(DifferenceRing ring) {
        return new SymbolVariables(ring.variableCount(), ring.indices().size() - 1);
    }

    /** Returns the position among a ring's indices of a dimension of space. */
    public static int indexOf(int dimension) {
        return Scheme.TIME + 1 + dimension;
    }

    int count() {
        return parameters + dimensions + 1;
    }

    boolean isParameter(int variable) {
        return variable < parameters;
    }

    /** Returns the variable exp(i k) of one dimension. */
    int wave(int dimension) {
        return parameters + dimension;
    }

    /** Returns the variable z. */
    int amplification() {
        return parameters + dimensions;
    }

    /** Returns the variable by which one step along an index multiplies the mode. */
    int ofIndex(int index) {
        return index == Scheme.TIME ? amplification() : wave(index - indexOf(0));
    }
}
