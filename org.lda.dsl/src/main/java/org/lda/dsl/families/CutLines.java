package org.lda.dsl.families;

import java.util.List;
import java.util.stream.Collectors;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.Literal;
import org.lda.dsl.model.Models;
import org.lda.dsl.text.Codes;
import org.lda.engine.feynman.family.Cuts;
import org.lda.engine.feynman.family.Family;

/** A family's {@code cut} clauses. */
final class CutLines {
    private CutLines() {}

    /** A bit for each. */
    static int of(FamilyDeclaration family) {
        int propagators = Models.propagators(family).size();
        int cut = 0;
        for (Expression line : lines(family)) {
            int number = line instanceof Literal literal && literal.getValue().matches("[0-9]{1,9}")
                    ? Integer.parseInt(literal.getValue())
                    : 0;
            if (number < 1 || number > propagators) {
                throw new Refusal(
                        Codes.FAMILY,
                        (number > 0 && number <= Models.denominators(family).size()
                                        ? "D" + number + " is a numerator, so it cannot be cut. "
                                        : "")
                                + "A cut line is the number of a propagator, from 1 to " + propagators + ".",
                        line);
            }
            if ((cut >> (number - 1) & 1) != 0) {
                throw new Refusal(Codes.DUPLICATE, "Line " + number + " is already cut.", line);
            }
            cut |= 1 << (number - 1);
        }
        return cut;
    }

    /** Refuses cuts that leave nothing, or that are no distribution. */
    static void check(Family family, FamilyDeclaration declaration) {
        if (!family.hasSector(family.cut())) {
            throw new Refusal(
                    Codes.FAMILY,
                    "None of the family's 'sectors' has all these lines, so every integral would be zero.",
                    declaration.getCuts().get(0));
        }
        Cuts cuts = new Cuts(family);
        if (!cuts.dependentLines().isEmpty()) {
            throw new Refusal(
                    Codes.DEPENDENT,
                    "The cut lines "
                            + cuts.dependentLines().stream()
                                    .map(line -> String.valueOf(line + 1))
                                    .collect(Collectors.joining(", "))
                            + " are linearly dependent, so their product is zero or has no meaning. Cut one fewer.",
                    declaration.getCuts().get(0));
        }
        cuts.vanishingLine().ifPresent(line -> {
            throw new Refusal(
                    Codes.DEPENDENT,
                    "D" + (line + 1) + " is zero on the cut, so it cannot divide. List it among the 'numerators'.",
                    Models.propagators(declaration).get(line));
        });
    }

    private static List<Expression> lines(FamilyDeclaration family) {
        return family.getCuts().stream()
                .flatMap(clause -> clause.getLines().stream())
                .toList();
    }
}
