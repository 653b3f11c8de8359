package org.lda.dsl.schemes;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.schemes.consistency.EquationSymbols;
import org.lda.engine.schemes.stages.Scheme;
import org.lda.engine.schemes.stages.Stages;

/** A scheme with a name for each equation: its label, or else its number. */
public record NamedScheme(Scheme scheme, List<String> names, Ambiguities ambiguities) {
    /** A list of choices is no use beyond this length. */
    private static final int MOST_STENCILS = 100;

    List<Figure> stencils() {
        return IntStream.range(0, names.size())
                .filter(i -> !scheme.fractions().get(i).isZero())
                .limit(MOST_STENCILS)
                .<Figure>mapToObj(
                        i -> SchemeStencil.of(names.get(i), scheme.fractions().get(i), scheme.ring()))
                .toList();
    }

    

    /** For a summary. */
    String remark() {
        return scheme.stageNames().isEmpty() ? "" : " (after eliminating " + String.join(", ", scheme.stageNames()) + ")";
    }

    /** That the equations without the stages have further solutions, if they do. */
    Optional<String> caveatOnStages() {
 return Stages.caveat(scheme);
}

    /** The keys of a JSON result, with that caveat. */
    Map<String, Object> withCaveat(Map<String, Object> fields) {
        return caveatOnStages()
                .map(caveat -> Answer.with(fields, "caveat", caveat))
                .orElse(fields);
    }

    /** With a function for each equation after the ring's own, under a name that no other has. */
    DifferenceRing ringOfCombinations() {
        DifferenceRing ring = scheme.ring();
        Set<String> taken =
                new HashSet<>(Printer.plain(ring, Ranking.standard(ring)).names());
        return new EquationSymbols(ring).ring(names.stream().map(name -> Stream.iterate(name, each -> each + "_").filter(taken::add).findFirst().orElseThrow()).toList());
    }
}
