package org.lda.engine.feynman;

import java.util.Arrays;
import java.util.List;
import org.lda.engine.Arguments;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.feynman.family.Family;

/** Converts between the API's integrals and the engine's monomials, and refuses powers that a family does not have. */
record Powers(String family, int propagators, int size) {
    /** The engine adds up powers as ints, and refuses far lower ones later. */
    private static final int HIGHEST = 1_000_000;

    Monomial monomial(Integral integral) {
        List<Integer> powers = integral.powers();
        Arguments.require(integral.family().equals(family), integral + " is no integral of the family " + family + ".");
        Arguments.require(
                powers.size() == size, integral + " needs " + size + " powers, one for each propagator and numerator.");
        Arguments.require(
                powers.stream().skip(propagators).allMatch(power -> power <= 0),
                integral + " has a positive power of a numerator. To allow that, make it a propagator.");
        if (powers.stream().anyMatch(power -> Math.abs((long) power) > HIGHEST)) {
            throw new LimitExceededException("A power of " + integral + " is beyond the limit of " + HIGHEST + ".");
        }
        return new Monomial(0, Shift.tabulate(size, powers::get));
    }

    Integral integral(Monomial monomial) {
        return new Integral(
                family, Arrays.stream(Family.powers(monomial)).boxed().toList());
    }

    List<Integral> integrals(List<Monomial> monomials) {
        return monomials.stream().map(this::integral).toList();
    }
}
