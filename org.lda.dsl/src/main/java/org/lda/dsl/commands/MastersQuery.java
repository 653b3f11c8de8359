package org.lda.dsl.commands;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Division;
import org.lda.engine.quotient.Cone;
import org.lda.engine.quotient.Quotient;
import org.lda.engine.quotient.VanishingPattern;

/** {@code masters of}. A cone is written like a vanishing pattern, whose variables also count 0, 1, 2, ... */
public record MastersQuery(LinearSystem system, List<NamedPattern> patterns) implements Query {
    @Override
    public String name() {
        return "masters";
    }

    @Override
    public Printer printer() {
        return Printer.plain(system.ring(), system.ranking());
    }

    @Override
    public Answer answer(Bases bases) {
        List<Cone> cones =
                new Quotient(bases.of(system, Division.JANET_LIKE), NamedPattern.unnamed(patterns)).masters();
        List<String> variables = freshVariables(system.ring());
        return new Masters(cones.stream().map(cone -> named(cone, variables)).toList());
    }

    private NamedPattern named(Cone cone, List<String> variables) {
        List<Integer> free = cone.free().stream().sorted().toList();
        return new NamedPattern(
                new VanishingPattern(
                        cone.apex(),
                        free.stream()
                                .map(index -> system.ring().noShift().with(index, 1))
                                .toList()),
                free.stream().map(variables::get).toList());
    }

    /** One for each index, unlike all of the ring's names. */
    private static List<String> freshVariables(DifferenceRing ring) {
        List<String> taken = Stream.of(ring.indices(), ring.functions(), ring.parameters())
                .flatMap(List::stream)
                .toList();
        return Stream.iterate(1, number -> number + 1)
                .map(number -> "j" + number)
                .filter(name -> !taken.contains(name))
                .limit(ring.indices().size())
                .toList();
    }

    private record Masters(List<NamedPattern> cones) implements Answer {
        boolean isFinite() {
            return cones.stream().allMatch(cone -> cone.variables().isEmpty());
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            List<String> value =
                    cones.stream().map(cone -> cone.expression(printer)).toList();
            return isFinite()
                    ? Map.of("value", value, "finite", true)
                    : Map.of(
                            "value",
                            value,
                            "finite",
                            false,
                            "variables",
                            cones.stream().map(NamedPattern::variables).toList());
        }

        @Override
        public Display display(Printer printer) {
            return new Display(
                    isFinite()
                            ? Display.count(cones.size(), "master")
                            : "infinitely many masters, in " + Display.count(cones.size(), "cone"),
                    cones.stream().map(cone -> cone.entry(printer)).toList());
        }
    }
}
