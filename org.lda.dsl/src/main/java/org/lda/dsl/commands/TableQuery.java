package org.lda.dsl.commands;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.engine.affine.Unit;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.Leaders;

/** {@code table of}: for each element of the minimal basis, its multiplicative shifts and its difference powers. */
public record TableQuery(LinearSystem system, Division division, List<String> operators) implements LinearQuery {
    @Override
    public String name() {
        return division == Division.JANET ? "janet table" : "table";
    }

    @Override
    public Map<String, Object> withoutSolution() {
        return Map.of("value", List.of(), "multiplicative", List.of(), "powers", List.of());
    }

    @Override
    public Answer answer(Basis basis, Bases bases) {
        Leaders leaders = Unit.proper(basis.leaders(), system.ring()).completed(division);
        List<Monomial> monomials = leaders.monomials();
        List<Shift> all = leaders.differencePowers(division);
        List<Shift> powers = IntStream.range(0, all.size())
                .mapToObj(i -> outward(monomials.get(i), all.get(i)))
                .toList();
        List<Shift> free = IntStream.range(0, all.size())
                .mapToObj(i -> outward(monomials.get(i), multiplicative(all.get(i))))
                .toList();
        return new Written(
                printer -> Map.of(
                        "value", printer.monomials(monomials),
                        "multiplicative",
                                free.stream()
                                        .map(own -> printer.operators(operators).powers(own))
                                        .toList(),
                        "powers",
                                powers.stream()
                                        .map(own -> printer.operators(operators).powers(own))
                                        .toList()),
                printer -> Display.of(
                        Display.count(monomials.size(), "leading monomial"),
                        IntStream.range(0, monomials.size())
                                .mapToObj(i -> new Display.Entry(
                                        printer.monomial(monomials.get(i)),
                                        Display.notes(
                                                new Display.Note(
                                                        "multiplicative",
                                                        printer.operators(operators)
                                                                .powers(free.get(i)),
                                                        Display.Weight.NORMAL),
                                                new Display.Note(
                                                        "difference powers",
                                                        printer.operators(operators)
                                                                .powers(powers.get(i)),
                                                        Display.Weight.NORMAL))))
                                .toList()));
    }

    private static Shift multiplicative(Shift powers) {
        return Shift.tabulate(powers.size(), operator -> powers.get(operator) == 0 ? 1 : 0);
    }

    /** With invertible shifts, an operator that undoes a step of the leader gives no multiple of it. */
    private Shift outward(Monomial leader, Shift powers) {
        Shift undoing = system.ring().direction().encode(leader.shift().negate());
        return Shift.tabulate(powers.size(), operator -> undoing.get(operator) > 0 ? 0 : powers.get(operator));
    }
}
