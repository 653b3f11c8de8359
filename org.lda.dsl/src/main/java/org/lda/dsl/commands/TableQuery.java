package org.lda.dsl.commands;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.dsl.notation.Printer;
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
        List<Shift> powers = leaders.differencePowers(division);
        return new Written(
                printer -> Map.of(
                        "value", printer.monomials(monomials),
                        "multiplicative",
                                powers.stream()
                                        .map(own -> multiplicative(own, printer))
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
                                                        multiplicative(powers.get(i), printer),
                                                        Display.Weight.NORMAL),
                                                new Display.Note(
                                                        "difference powers",
                                                        printer.operators(operators)
                                                                .powers(powers.get(i)),
                                                        Display.Weight.NORMAL))))
                                .toList()));
    }

    private List<String> multiplicative(Shift powers, Printer printer) {
        return printer.operators(operators)
                .powers(Shift.tabulate(powers.size(), operator -> powers.get(operator) == 0 ? 1 : 0));
    }
}
