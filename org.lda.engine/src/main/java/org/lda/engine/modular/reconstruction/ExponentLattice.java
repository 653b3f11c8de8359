package org.lda.engine.modular.reconstruction;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.lda.engine.algebra.IntList;

/**
 * The exponent vectors that interpolation has met, numbered as they turn up. Those of dense polynomials are linked to
 * their neighbours, which differ by 1 in one exponent.
 */
@SuppressWarnings("serial") // It is serialised only between processes of the same build.
final class ExponentLattice implements Serializable {
    static final int NONE = -1;

    final int variables;
    private final List<int[]> exponents = new ArrayList<>();
    private final IntList below = new IntList();
    private final IntList above = new IntList();

    /** Makes a lattice that holds only the constant term. */
    ExponentLattice(int variables) {
        this.variables = variables;
        addUnlinked(new int[variables]);
    }

    int size() {
        return exponents.size();
    }

    int[] exponents(int term) {
        return exponents.get(term);
    }

    int below(int term, int variable) {
        return below.get(term * variables + variable);
    }

    int above(int term, int variable) {
        return above.get(term * variables + variable);
    }

    /** Tells whether a term is linked to its neighbours. The terms of sparse polynomials are not. */
    boolean isLinked(int term) {
        return term == 0 || below(term, lastVariable(term)) != NONE;
    }

    /**
     * Returns the last variable that occurs in a term. Raising only that one and those after it reaches each term
     * exactly once.
     */
    int lastVariable(int term) {
        int[] own = exponents.get(term);
        int variable = variables - 1;
        while (variable > 0 && own[variable] == 0) {
            variable--;
        }
        return variable;
    }

    int addUnlinked(int[] own) {
        exponents.add(own);
        for (int variable = 0; variable < variables; variable++) {
            below.add(NONE);
            above.add(NONE);
        }
        return size() - 1;
    }

    /** Adds the terms one step above the given one that are within the bounds, and have all their lower neighbours. */
    void extend(int term, DegreeBounds bounds) {
        int[] lower = new int[variables];
        for (int variable = lastVariable(term); variable < variables; variable++) {
            int[] raised = exponents(term).clone();
            raised[variable]++;
            boolean isSupported = bounds.allow(raised);
            for (int other = 0; other < variables && isSupported; other++) {
                lower[other] =
                        other == variable ? term : raised[other] == 0 ? NONE : above(below(term, other), variable);
                isSupported = raised[other] == 0 || lower[other] != NONE;
            }
            if (isSupported) {
                link(addUnlinked(raised), lower);
            }
        }
    }

    private void link(int term, int[] lower) {
        for (int variable = 0; variable < variables; variable++) {
            if (lower[variable] != NONE) {
                below.set(term * variables + variable, lower[variable]);
                above.set(lower[variable] * variables + variable, term);
            }
        }
    }
}
