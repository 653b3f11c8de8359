package org.lda.dsl.lowering;

import java.util.List;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.Literal;
import org.lda.dsl.scoping.Models;
import org.lda.dsl.validation.Codes;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.Family;

/** A family's {@code sectors} clause. Without one, any set of propagators is a sector. */
final class TopSectors {
    private TopSectors() {}

    static List<Integer> of(FamilyDeclaration family) {
        int whole = (1 << Models.propagators(family).size()) - 1;
        List<Integer> tops = family.getTops().stream()
                .flatMap(clause -> clause.getNumbers().stream())
                .map(number -> {
                    if (number instanceof Literal literal
                            && literal.getValue().matches("[1-9][0-9]{0,8}")
                            && Integer.parseInt(literal.getValue()) <= whole) {
                        return Integer.valueOf(literal.getValue());
                    }
                    throw new Refusal(
                            Codes.FAMILY,
                            "A sector is a number from 1 to " + whole
                                    + ": the sum of 1, 2, 4, ... for its first, second, third, ... propagator.",
                            number);
                })
                .distinct()
                .sorted()
                .toList();
        return tops.isEmpty() ? List.of(whole) : tops;
    }

    static void check(Monomial integral, FamilyDeclaration family, Call place) {
        int sector = Family.sectorOf(integral);
        if (!family.getTops().isEmpty() && of(family).stream().allMatch(top -> (sector & ~top) != 0)) {
            throw new Refusal(
                    Codes.FAMILY,
                    "This integral is in sector " + sector
                            + ", which is none of the family's 'sectors', nor below one.",
                    place);
        }
    }
}
