package org.lda.dsl.schemes;

import java.util.ArrayList;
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
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.schemes.stages.Scheme;
import org.lda.engine.schemes.stages.Stages;

/** A scheme with a name for each equation: its label, or else its number. */
public record NamedScheme(Scheme scheme, List<String> names, Pitfalls pitfalls) {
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

    /** A function by its name, and a further subgrid of an unknown by its first point. */
    List<String> stages() {
        DifferenceRing ring = scheme.ring();
        return scheme.stages().stream()
                .map(stage -> scheme.declared().contains(stage)
                        ? GridFunction.of(ring, stage).name()
                        : GridFunction.of(ring, stage).plain(ring))
                .distinct()
                .toList();
    }

    /** For a summary. */
    String remark() {
        return stages().isEmpty() ? "" : " (after eliminating " + String.join(", ", stages()) + ")";
    }

    /** That the equations without the stages have further solutions, if they do. */
    Optional<String> caveatOnStages() {
        return Optional.of("A stage is carried from step to step, so its initial values start modes of their own."
                        + " The scheme follows its limit only if those die out or start small.")
                .filter(sentence -> Stages.areCarried(scheme));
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
        List<String> functions = new ArrayList<>(ring.functions());
        names.forEach(name -> functions.add(Stream.iterate(name, each -> each + "_")
                .filter(taken::add)
                .findFirst()
                .orElseThrow()));
        return ring.withFunctions(functions).forward();
    }
}
