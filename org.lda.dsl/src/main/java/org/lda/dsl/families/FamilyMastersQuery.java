package org.lda.dsl.families;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.answers.Query;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.Reduction;
import org.lda.engine.feynman.reduction.SectorCount;
import org.lda.engine.feynman.sectors.Sectors;

/** {@code masters of} some families. */
public record FamilyMastersQuery(FamilySet families) implements Query {
    @Override
    public String name() {
        return "masters";
    }

    @Override
    public Printer printer() {
        return Printer.ordered(families.ring(), Family.ORDER);
    }

    @Override
    public boolean findsMasters() {
        return families.members().size() == 1;
    }

    @Override
    public List<String> assumptions() {
        return Assumptions.generic(families.ring(), variable -> true);
    }

    @Override
    public Answer answer(Bases bases) {
        List<Reduction.Sector> sectors = bases.sectors(families);
        List<Monomial> masters = bases.masters(families);
        return new Masters(
                families, sectors, masters, bases.counts(families), new MasterWarnings(families).about(bases.doubts()));
    }

    public record Masters(
            FamilySet families,
            List<Reduction.Sector> sectors,
            List<Monomial> masters,
            List<SectorCount> counts,
            List<Warning> warnings)
            implements Answer {
        /** The map of each family's sectors comes first, and then the diagrams. */
        @Override
        public List<Figure> figures() {
            Stream<Figure> maps = IntStream.range(0, families.members().size())
                    .mapToObj(family -> new SectorMap(
                            families.ring(),
                            family,
                            families.members().get(family).sectorCounts(),
                            sectors.stream()
                                    .filter(sector -> Sectors.familyOf(sector.number()) == family)
                                    .toList(),
                            masters.stream()
                                    .filter(master -> master.function() == family)
                                    .toList()));
            return Stream.concat(maps, Diagrams.of(families, masters.stream()).stream())
                    .toList();
        }

        @Override
        public List<Formula> values(Printer printer) {
            return printer.monomials(masters);
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return ImmutableMap.of(
                    "value",
                    values(printer),
                    "finite",
                    true,
                    "sectors",
                    masters.stream().map(Family::sectorOf).toList(),
                    "criticalPoints",
                    counts.stream()
                            .filter(count -> count.criticalPoints().isPresent())
                            .map(count -> new TreeMap<>(ImmutableMap.of(
                                    "family",
                                    families.ring().functions().get(Sectors.familyOf(count.sector())),
                                    "sector",
                                    Sectors.numberOf(count.sector()),
                                    "masters",
                                    count.masters(),
                                    "points",
                                    count.criticalPoints().getAsInt())))
                            .toList());
        }

        @Override
        public Optional<String> caveat() {
            return Optional.of("Their independence is tested, not proved. Critical points confirm the count in "
                            + counts.stream().filter(SectorCount::isConfirmed).count() + " of "
                            + Display.count(counts.size(), "sector") + ".")
                    .filter(text -> !counts.isEmpty());
        }

        private List<Display.Note> doubts(int sector) {
            return counts.stream()
                    .filter(count -> count.sector() == sector && count.isContradicted())
                    .map(count -> new Display.Note(
                            "perhaps dependent: before symmetries " + count.masters() + " masters, but critical points",
                            List.of(Formula.of(count.criticalPoints().getAsInt())),
                            Display.Weight.ESSENTIAL))
                    .toList();
        }

        @Override
        public Display display(Printer printer) {
            List<Display.Entry> entries = new ArrayList<>();
            SectorMap.bySector(masters)
                    .forEach((sector, own) -> entries.add(new Display.Entry(
                            "sector " + Sectors.numberOf(sector)
                                    + (families.members().size() == 1
                                            ? ""
                                            : " of "
                                                    + families.ring()
                                                            .functions()
                                                            .get(Sectors.familyOf(sector))),
                            Phrase.listing(printer.monomials(own)),
                            doubts(sector))));
            String where = entries.isEmpty()
                    ? ", as every sector is scaleless"
                    : " in " + Display.count(entries.size(), "sector");
            return Display.of(
                    Display.count(masters.size(), "master") + (entries.isEmpty() && !sectors.isEmpty() ? "" : where),
                    entries);
        }
    }
}
