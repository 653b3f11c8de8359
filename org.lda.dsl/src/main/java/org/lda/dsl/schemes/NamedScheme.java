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

/** A scheme as it was written. Each equation is named by its label, or else by its number. */
public record NamedScheme(Scheme scheme, List<String> names, Ambiguities ambiguities) {
    /** The user picks a stencil from a list, which would be of no use beyond this length. */
    private static final int MOST_STENCILS = 100;

    List<Figure> stencils() {
        return IntStream.range(0, names.size())
                .filter(i -> !scheme.fractions().get(i).isZero())
                .limit(MOST_STENCILS)
                .<Figure>mapToObj(
                        i -> SchemeStencil.of(names.get(i), scheme.fractions().get(i), scheme.ring()))
                .toList();
    }

    /** Returns the end of a summary that names the eliminated stages, if there are any. */
    String remark() {
        return scheme.stageNames().isEmpty()
                ? ""
                : " (after eliminating " + String.join(", ", scheme.stageNames()) + ")";
    }

    /** Warns if the equations without the stages have further solutions. */
    Optional<String> caveatOnStages() {
        return Stages.caveat(scheme);
    }

    /** Adds that caveat to the keys of a JSON result. */
    Map<String, Object> withCaveat(Map<String, Object> fields) {
        return caveatOnStages()
                .map(caveat -> Answer.with(fields, "caveat", caveat))
                .orElse(fields);
    }

    /**
     * Returns the ring in which combinations of the equations are printed. Each equation's name is changed until
     * nothing else has it.
     */
    DifferenceRing ringOfCombinations() {
        DifferenceRing ring = scheme.ring();
        Set<String> taken =
                new HashSet<>(Printer.plain(ring, Ranking.standard(ring)).names());
        return new EquationSymbols(ring)
                .ring(names.stream()
                        .map(name -> Stream.iterate(name, each -> each + "_")
                                .filter(taken::add)
                                .findFirst()
                                .orElseThrow())
                        .toList());
    }
}
