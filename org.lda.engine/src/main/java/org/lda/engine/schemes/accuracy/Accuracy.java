package org.lda.engine.schemes.accuracy;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.differential.Reciprocals;
import org.lda.engine.involutive.Budget;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.schemes.limits.Expander;
import org.lda.engine.schemes.limits.Expansion;
import org.lda.engine.schemes.limits.Limit;
import org.lda.engine.schemes.limits.Mesh;
import org.lda.engine.schemes.stages.Scheme;
import org.lda.engine.schemes.stages.StageSeries;
import org.lda.engine.schemes.stages.Stages;

/** The limits of equations or of expressions, with the reciprocals that they may hold. */
public record Accuracy(List<Limit> limits, Reciprocals reciprocals) {
    /** The work allowed for the series of one command, in products of terms. */
    private static final long BUDGET = 20_000_000;

    /** Each around the point of its indices. */
    public static Accuracy ofExpressions(List<DifferenceFraction> expressions, Mesh mesh, Monitor monitor) {
        return withinBudget(
                mesh,
                Set.of(),
                monitor,
                expander -> new Accuracy(
                        expressions.stream()
                                .map(each -> Limit.of(expander.of(each), mesh))
                                .toList(),
                        expander.jets().reciprocals()));
    }

    /** Of the equations that remain without the stages. */
    public static Accuracy of(Scheme written, Mesh mesh, Monitor monitor) {
        Scheme scheme = Stages.eliminated(written, monitor);
        List<DifferenceFraction> centred = scheme.centred().fractions();
        return withinBudget(mesh, scheme.stages(), monitor, expander -> {
            List<List<Expansion>> equations = scheme.stages().isEmpty()
                    ? IntStream.range(0, centred.size())
                            .mapToObj(i -> centred.get(i)
                                            .equals(scheme.fractions().get(i))
                                    ? List.of(expander.aroundMiddle(centred.get(i)))
                                    : List.of(
                                            expander.aroundMiddle(centred.get(i)),
                                            expander.of(scheme.fractions().get(i))))
                            .toList()
                    : StageSeries.eliminated(scheme, expander).stream()
                            .map(List::of)
                            .toList();
            return new Accuracy(
                    Limit.ofEquations(equations, expander, monitor),
                    expander.jets().reciprocals());
        });
    }

    static <T> T withinBudget(Mesh mesh, Set<Integer> stages, Monitor monitor, Function<Expander, T> work) {
        return Budget.unlessSpent(() -> work.apply(new Expander(mesh, stages, new Budget(BUDGET, monitor))))
                .orElseThrow(() -> new LimitExceededException(
                        "The series in the steps are beyond the limit of " + BUDGET + " products of terms."));
    }
}
