package org.lda.dsl.systems.masters;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.systems.bases.LinearQuery;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Basis;
import org.lda.engine.quotient.Cone;

/**
 * The command {@code generating series of}. For each function f, it gives the sum of x^i*y^j over the masters f(x+i,
 * y+j).
 */
public record GeneratingQuery(LinearSystem system, Choices choices) implements LinearQuery {
    @Override
    public String name() {
        return "generating series";
    }

    @Override
    public Answer withoutSolution() {
        return new Series(printer().functions(), Collections.nCopies(choices.unknowns(), List.of()), List.of());
    }

    @Override
    public Answer answer(Basis basis, Bases bases) {
        List<Cone> cones = choices.quotient(basis, bases.monitor()).masters();
        List<String> inverted = IntStream.range(0, system.ring().indices().size())
                .filter(index -> runsBack(cones, index))
                .mapToObj(system.ring().indices()::get)
                .toList();
        List<List<Coefficient>> series = IntStream.range(0, choices.unknowns())
                .mapToObj(function -> cones.stream()
                        .filter(cone -> cone.apex().function() == function)
                        .map(this::series)
                        .toList())
                .toList();
        return new Series(printer().functions(), series, inverted);
    }

    /** The answer. It holds, for each function, the rational functions whose sum is its series. */
    private record Series(List<String> functions, List<List<Coefficient>> series, List<String> inverted)
            implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return series.stream().map(printer::sum).toList();
        }

        @Override
        public Display display(Printer printer) {
            return Display.of(
                    "generating series of the masters"
                            + (inverted.isEmpty() ? "" : ", in falling powers of " + String.join(", ", inverted)),
                    IntStream.range(0, series.size())
                            .mapToObj(function ->
                                    Display.Entry.labelled(functions.get(function), printer.sum(series.get(function))))
                            .toList());
        }
    }

    /**
     * Whether the masters run backwards without end along an index. If they run both ways the command is refused,
     * because the two series would cancel as rational functions.
     */
    private boolean runsBack(List<Cone> cones, int index) {
        Set<Boolean> ways = cones.stream()
                .filter(cone -> cone.free().contains(index))
                .map(cone -> cone.backward().contains(index))
                .collect(Collectors.toSet());
        if (ways.size() > 1) {
            throw new Unanswerable(
                    Codes.UNSUPPORTED,
                    "The masters go on for ever both ways along "
                            + system.ring().indices().get(index)
                            + ", so no rational function generates them. 'masters of' lists them as cones.");
        }
        return ways.contains(true);
    }

    private Coefficient series(Cone cone) {
        DifferenceRing ring = system.ring();
        Coefficient series = ring.number(1);
        for (int index = 0; index < ring.indices().size(); index++) {
            Coefficient variable = ring.variable(index);
            series = series.times(variable.pow(cone.apex().shift().get(index)));
            if (cone.free().contains(index)) {
                series = series.dividedBy(
                        ring.number(1).minus(cone.backward().contains(index) ? variable.inverse() : variable));
            }
        }
        return series;
    }
}
