package org.lda.dsl.families;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.Doubt;
import org.lda.engine.feynman.sectors.Sectors;

/** Says which masters of a result are in doubt, and why. */
record MasterWarnings(FamilySet families) {
    /**
     * There is a warning for each sector whose masters have changed, and one for all sectors that may have too many.
     */
    List<Warning> about(List<Doubt> doubts) {
        List<Warning> warnings = new ArrayList<>();
        List<String> overcounts = new ArrayList<>();
        for (Doubt doubt : doubts) {
            if (doubt instanceof Doubt.Widened widened) {
                warnings.add(new Warning(Codes.MASTERS_CHANGED, change(widened)));
            } else if (doubt instanceof Doubt.Overcounted overcounted) {
                overcounts.add(overcount(overcounted));
            }
        }
        if (!overcounts.isEmpty()) {
            warnings.add(new Warning(
                    Codes.DOUBTFUL_MASTER,
                    "The result holds, but it uses masters that are perhaps dependent: " + String.join("; ", overcounts)
                            + ". If they are, a combination that is zero may not reduce to 0."
                            + " The count of critical points can also be too low."));
        }
        return warnings;
    }

    private String change(Doubt.Widened widened) {
        List<String> changes = Stream.of(
                        widened.gained().isEmpty() ? "" : "added " + named(widened.gained()),
                        widened.lost().isEmpty() ? "" : "removed " + named(widened.lost()))
                .filter(change -> !change.isEmpty())
                .toList();
        return "A command has contradicted the masters of sector " + Sectors.numberOf(widened.sector())
                + ", and wider seeds have " + String.join(" and ", changes)
                + ". Earlier results may be in terms of other masters, and these may depend on what is asked.";
    }

    private String overcount(Doubt.Overcounted overcounted) {
        return named(overcounted.masters()) + ", whose sector has "
                + Display.count(overcounted.count().masters(), "master") + " before symmetries but "
                + Display.count(overcounted.count().criticalPoints().orElseThrow(), "critical point");
    }

    private String named(List<Monomial> integrals) {
        return String.join(
                ", ",
                Formula.texts(Printer.ordered(families.ring(), Family.ORDER).monomials(integrals)));
    }
}
