package org.lda.engine.feynman.reduction;

import org.lda.engine.feynman.family.Identity;
import org.lda.engine.feynman.sectors.Sectors;

/** Integer powers at which identities are taken, with the keys of the integrals around them. */
final class Seed {
    /** One identity at one seed. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
    record Equation(int sector, int identity, int[] powers) {}

    private final Sectors sectors;
    private final int family;
    private final int[] powers;

    /** A key plus one, or 0 if it is not known yet. */
    private final long[] neighbours;

    Seed(Sectors sectors, int sector, int[] powers) {
        this.family = Sectors.familyOf(sector);
        this.sectors = sectors;
        this.powers = powers.clone();
        this.neighbours = new long[(powers.length + 1) * (powers.length + 1)];
    }

    /** The integer by which a term's coefficient is multiplied here. */
    int factor(Identity.Term term) {
        return term.raised() == Identity.NONE ? 1 : powers[term.raised()];
    }

    boolean leavesSector(Identity.Term term) {
        return !term.isUnshifted() && term.lowered() != Identity.NONE && powers[term.lowered()] == 1;
    }

    /** The key of the integral in a term. The term's factor must not be zero. */
    long key(Identity.Term term) {
        int place = term.isUnshifted() ? 0 : (term.raised() + 1) * (powers.length + 1) + term.lowered() + 1;
        if (neighbours[place] == 0) {
            move(term, 1);
            neighbours[place] = sectors.key(family, powers) + 1;
            move(term, -1);
        }
        return neighbours[place] - 1;
    }

    private void move(Identity.Term term, int step) {
        if (term.raised() != Identity.NONE) {
            powers[term.raised()] += step;
        }
        if (term.lowered() != Identity.NONE) {
            powers[term.lowered()] -= step;
        }
    }
}
