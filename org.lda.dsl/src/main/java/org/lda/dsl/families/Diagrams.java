package org.lda.dsl.families;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.graph.FeynmanGraph;
import org.lda.engine.feynman.sectors.Sectors;

/** Makes the diagrams of integrals, with one search for each sector's graph. */
public final class Diagrams {
    /** A list of choices is no use beyond this length. */
    private static final int MOST = 500;

    private final FamilySet families;
    private final Printer printer;
    private final Map<Integer, Optional<FeynmanGraph>> graphs = new HashMap<>();

    public Diagrams(FamilySet families) {
        this.families = families;
        printer = Printer.ordered(families.ring(), Family.ORDER);
    }

    /** One diagram for each distinct integral, the simplest first. */
    static List<Figure> of(FamilySet families, Stream<Monomial> integrals) {
        return integrals
                .distinct()
                .sorted(Family.ORDER)
                .limit(MOST)
                .<Figure>map(new Diagrams(families)::of)
                .toList();
    }

    /** A cut that is no line, such as that of a measurement, is left out. */
    public Diagram of(Monomial integral) {
        Family family = families.familyOf(integral);
        int[] powers = Family.powers(integral);
        int sector = Family.sectorOf(integral);
        int others = Arrays.stream(Sectors.lines(sector))
                .filter(line -> !FeynmanGraph.isLine(family, line))
                .map(line -> 1 << line)
                .sum();
        if (!family.hasCutLines(sector)) {
            return none(integral, "It lacks a cut line, so it is zero.");
        }
        if ((others & ~family.cut()) != 0) {
            return none(integral, "No graph: " + named(others & ~family.cut()) + " not of the form q^2 - m^2.");
        }
        FeynmanGraph graph = graphs.computeIfAbsent(
                        Sectors.of(integral), key -> FeynmanGraph.of(family, sector - others))
                .orElse(null);
        if (graph == null) {
            return none(
                    integral,
                    "No graph of " + Display.count(family.kinematics().loops().size(), "loop")
                            + " was found that has these lines.");
        }
        String numerators = IntStream.range(0, powers.length)
                .filter(i -> powers[i] < 0)
                .mapToObj(i -> "D" + (i + 1) + (powers[i] < -1 ? "^" + -powers[i] : ""))
                .collect(Collectors.joining("*"));
        return new Diagram(
                printer.monomial(integral).text(),
                graph.vertices(),
                graph.lines().stream()
                        .map(line -> new Diagram.Line(
                                line.position() + 1,
                                line.from(),
                                line.to(),
                                line.massSquared().isZero()
                                        ? ""
                                        : printer.coefficient(line.massSquared())
                                                .text(),
                                powers[line.position()] - 1,
                                (family.cut() >> line.position() & 1) != 0))
                        .toList(),
                graph.legs().stream()
                        .map(leg -> new Diagram.Leg(leg.vertex(), momentum(leg, family), leg.isOffShell()))
                        .toList(),
                Stream.of(
                                numerators.isEmpty() ? "" : "numerator " + numerators,
                                others == 0 ? "" : named(others) + " cut, but no line")
                        .filter(remark -> !remark.isEmpty())
                        .toList());
    }

    private String momentum(FeynmanGraph.Leg leg, Family family) {
        return printer.combination(family.kinematics().externals(), leg.momentum())
                .compact()
                .text();
    }

    private Diagram none(Monomial integral, String reason) {
        return new Diagram(printer.monomial(integral).text(), 0, List.of(), List.of(), List.of(reason));
    }

    private static String named(int lines) {
        return Arrays.stream(Sectors.lines(lines))
                        .mapToObj(line -> "D" + (line + 1))
                        .collect(Collectors.joining(", "))
                + (Integer.bitCount(lines) == 1 ? " is" : " are");
    }
}
