package org.lda.dsl.families;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.Literal;
import org.lda.dsl.model.Models;
import org.lda.dsl.text.Codes;
import org.lda.engine.feynman.family.Family;

/** A family's {@code sectors} clause. Without one, any set of propagators is a sector. */
public final class TopSectors {
    private TopSectors() {}

    static List<Integer> of(FamilyDeclaration family) {
        int whole = whole(family);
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

    /** The corner of the highest-numbered sector. Unlike {@link Family#corner}, it works in a half-typed family. */
    public static List<Integer> cornerPowers(FamilyDeclaration family) {
        int lines = Models.propagators(family).size();
        int sector = highest(family);
        return IntStream.range(0, Models.denominators(family).size())
                .mapToObj(line -> line < lines ? (sector >> line) & 1 : 0)
                .toList();
    }

    private static int highest(FamilyDeclaration family) {
        try {
            return Collections.max(of(family));
        } catch (Refusal invalidClause) {
            return whole(family);
        }
    }

    private static int whole(FamilyDeclaration family) {
        return (1 << Models.propagators(family).size()) - 1;
    }
}
