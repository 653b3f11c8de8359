package org.lda.dsl.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.InvolutiveBasis;
import org.lda.engine.quotient.Cone;
import org.lda.engine.quotient.Quotient;
import org.lda.engine.quotient.VanishingPattern;

/** {@code masters of}. A cone is written like a vanishing pattern, whose variables also count 0, 1, 2, ... */
public record MastersQuery(LinearSystem system, List<NamedPattern> patterns, int mostCones) implements Query {
    public static MastersQuery all(LinearSystem system, List<NamedPattern> patterns) {
        return new MastersQuery(system, patterns, Quotient.MOST_CONES);
    }

    /** For masters that nobody asked for, and that must not take long. */
    public static MastersQuery ifFew(LinearSystem system, List<NamedPattern> patterns) {
        return new MastersQuery(system, patterns, 2_000);
    }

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
        InvolutiveBasis basis =
                bases.of(system, Division.JANET_LIKE).withDivision(Division.JANET_LIKE, bases.monitor());
        List<VanishingPattern> unnamed = NamedPattern.unnamed(patterns);
        List<Cone> cones = new Quotient(basis, unnamed).masters(mostCones);
        List<String> variables = freshVariables(system.ring());
        return new Masters(
                cones.stream().map(cone -> named(cone, variables)).toList(),
                Optional.of(new Staircase(
                        system.ring(), basis.leadingMonomials(), basis.differencePowers(), unnamed, true)));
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

    private record Masters(List<NamedPattern> cones, Optional<Staircase> staircase) implements Answer {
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
            return Display.of(
                    isFinite()
                            ? Display.count(cones.size(), "master")
                            : "infinitely many masters, in " + Display.count(cones.size(), "cone"),
                    cones.stream().map(cone -> cone.entry(printer)).toList());
        }
    }
}
