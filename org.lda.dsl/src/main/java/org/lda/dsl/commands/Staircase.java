package org.lda.dsl.commands;

import java.util.List;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.quotient.VanishingPattern;

/**
 * How a basis divides the monomials into reducible and standard ones.
 *
 * @param powers for each leading monomial, how far its cone reaches along each index; 0 is without end
 * @param showsMasters false if the answer does not take vanishing patterns into account
 */
public record Staircase(
        DifferenceRing ring,
        List<Monomial> leading,
        List<Shift> powers,
        List<VanishingPattern> patterns,
        boolean showsMasters) {

    public boolean isStandard(Monomial monomial) {
        return monomial.shift().isForward() && leading.stream().noneMatch(leader -> leader.divides(monomial));
    }

    public boolean isMaster(Monomial monomial) {
        return isStandard(monomial) && patterns.stream().noneMatch(pattern -> pattern.matches(monomial));
    }
}
