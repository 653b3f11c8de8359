package org.lda.dsl.families;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Query;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.Reduction;

/** {@code sectors of} a family: those that are not scaleless, each written as its corner integral. */
public record SectorsQuery(Family family) implements Query {
    @Override
    public String name() {
        return "sectors";
    }

    @Override
    public Printer printer() {
        return Printer.ordered(family.ring(), Family.ORDER);
    }

    @Override
    public List<String> assumptions() {
        return Assumptions.generic(family.ring(), variable -> true);
    }

    @Override
    public Answer answer(Bases bases) {
        return new Found(family, bases.sectors(FamilySet.of(family)));
    }

    private record Found(Family family, List<Reduction.Sector> all) implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return all.stream()
                    .map(sector -> printer.monomial(family.corner(sector.number())))
                    .toList();
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return ImmutableMap.of(
                    "value", values(printer),
                    "sectors", all.stream().map(Reduction.Sector::number).toList(),
                    "representatives",
                            all.stream().map(Reduction.Sector::representative).toList());
        }

        @Override
        public Display display(Printer printer) {
            long distinct = all.stream()
                    .map(Reduction.Sector::representative)
                    .distinct()
                    .count();
            return Display.of(
                    all.size() + " of " + family.sectorCounts().stream().reduce(0, Integer::sum)
                            + " sectors" + (family.cut() == 0 ? "" : " with the cut lines") + " are not scaleless"
                            + (family.usesSymmetries() ? "; " + distinct + " up to symmetries" : ""),
                    all.stream()
                            .map(sector -> Display.Entry.labelled(
                                    "sector " + sector.number()
                                            + (sector.representative() == sector.number()
                                                    ? ""
                                                    : ", like " + sector.representative()),
                                    printer.monomial(family.corner(sector.number()))))
                            .toList());
        }
    }
}
