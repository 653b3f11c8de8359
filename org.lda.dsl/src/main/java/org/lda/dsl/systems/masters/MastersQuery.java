package org.lda.dsl.systems.masters;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.systems.bases.LinearQuery;
import org.lda.dsl.systems.bases.Staircase;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.Leaders;
import org.lda.engine.quotient.Cone;
import org.lda.engine.quotient.Quotient;
import org.lda.engine.quotient.VanishingPattern;

/**
 * The command {@code masters of}. A cone of masters is written like a vanishing pattern, with variables that count 0,
 * 1, 2, ...
 */
public record MastersQuery(LinearSystem system, Choices choices, int mostCones) implements LinearQuery {
    public static MastersQuery all(LinearSystem system, Choices choices) {
        return new MastersQuery(system, choices, Quotient.MOST_CONES);
    }

    /** Returns a query that gives up early, for masters that the user has not asked for and so should not wait for. */
    public static MastersQuery ifFew(LinearSystem system, Choices choices) {
        return new MastersQuery(system, choices, 2_000);
    }

    @Override
    public String name() {
        return "masters";
    }

    @Override
    public Answer withoutSolution() {
        return new Masters(this, List.of(), Staircase.of(system.ring(), List.of(), List.of()));
    }

    @Override
    public Answer answer(Basis basis, Bases bases) {
        Quotient quotient = choices.quotient(basis, bases.monitor());
        Leaders leaders = Unit.proper(basis.leaders(), system.ring()).completed(Division.JANET_LIKE);
        Staircase staircase =
                Staircase.of(system.ring(), leaders.monomials(), leaders.differencePowers(Division.JANET_LIKE));
        return new Masters(
                this,
                quotient.masters(mostCones),
                staircase.withMasters(
                        choices.unknowns(), choices.vanishing(), choices.preferred(), quotient.replaced()));
    }

    private NamedPattern named(Cone cone, List<String> variables) {
        List<Integer> free = cone.free().stream().sorted().toList();
        List<Shift> directions = free.stream()
                .map(index ->
                        system.ring().noShift().with(index, cone.backward().contains(index) ? -1 : 1))
                .toList();
        return new NamedPattern(
                new VanishingPattern(cone.apex(), directions, system.ring().direction() == Direction.BOTH),
                free.stream().map(variables::get).toList());
    }

    /** Returns a variable's name for each index, different from all the names in the ring. */
    private List<String> freshVariables() {
        List<String> taken = printer().names();
        return Stream.iterate(1, number -> number + 1)
                .map(number -> "j" + number)
                .filter(name -> !taken.contains(name))
                .limit(system.ring().indices().size())
                .toList();
    }

    private record Masters(MastersQuery query, List<Cone> cones, Staircase staircase)
            implements Answer, Staircase.Holder {
        @Override
        public List<Formula> values(Printer printer) {
            return named().stream().map(cone -> cone.expression(printer)).toList();
        }

        List<NamedPattern> named() {
            List<String> variables = query.freshVariables();
            return cones.stream().map(cone -> query.named(cone, variables)).toList();
        }

        boolean isFinite() {
            return cones.stream().allMatch(cone -> cone.free().isEmpty());
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            List<NamedPattern> named = named();
            List<Formula> value = values(printer);
            return isFinite()
                    ? ImmutableMap.of("value", value, "finite", true)
                    : ImmutableMap.of(
                            "value",
                            value,
                            "finite",
                            false,
                            "variables",
                            named.stream().map(NamedPattern::variables).toList());
        }

        @Override
        public Display display(Printer printer) {
            return Display.of(
                    isFinite()
                            ? Display.count(cones.size(), "master")
                            : "infinitely many masters, in " + Display.count(cones.size(), "cone")
                                    + " (variables from 0)",
                    named().stream().map(cone -> cone.entry(printer)).toList());
        }
    }
}
