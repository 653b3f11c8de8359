package org.lda.dsl.families;

import java.util.List;
import java.util.Optional;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.feynman.family.Family;

/** Which powers a family's integrals may have. */
record Signature(FamilyDeclaration family, int propagators, int size, List<Integer> topSectors) {
    /** The position is that of the power at fault; negative if it is all of them. */
    record Fault(String code, String message, int position) {}

    static Signature of(FamilyDeclaration family) {
        return new Signature(
                family,
                Models.propagators(family).size(),
                Models.denominators(family).size(),
                family.getTops().isEmpty() ? List.of() : TopSectors.of(family));
    }

    Optional<Fault> fault(int[] powers) {
        if (powers.length != size) {
            return Optional.of(new Fault(
                    Codes.ARGUMENT_COUNT,
                    family.getName() + " takes " + size + (size == 1 ? " power" : " powers")
                            + ", one for each propagator and numerator, not " + powers.length + ".",
                    -1));
        }
        for (int position = propagators; position < size; position++) {
            if (powers[position] > 0) {
                return Optional.of(new Fault(
                        Codes.NUMERATOR,
                        "D" + (position + 1) + " = "
                                + Syntax.text(Models.denominators(family).get(position))
                                + " is a numerator, so its power cannot be positive. To allow that, list it among the propagators.",
                        position));
            }
        }
        int sector = topSectors.isEmpty() ? 0 : Family.sectorOf(new Monomial(0, Shift.of(powers)));
        return sector == 0 || topSectors.stream().anyMatch(top -> (sector & ~top) == 0)
                ? Optional.empty()
                : Optional.of(new Fault(
                        Codes.FAMILY,
                        "This integral is in sector " + sector
                                + ", which is none of the family's 'sectors', nor below one.",
                        -1));
    }
}
