package org.lda.dsl.systems.bases;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.OperatorPrinter;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.Leaders;

/**
 * The command {@code table of}, which lists the multiplicative shifts and the difference powers of each element of the
 * minimal basis.
 */
public record TableQuery(LinearSystem system, Division division, List<String> operators) implements LinearQuery {
    @Override
    public String name() {
        return division == Division.JANET ? "janet table" : "table";
    }

    @Override
    public Answer withoutSolution() {
        return new Table(operators, List.of(), List.of(), List.of());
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
        return new Table(operators, monomials, free, powers);
    }

    private record Table(List<String> operators, List<Monomial> leading, List<Shift> multiplicative, List<Shift> powers)
            implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return printer.monomials(leading);
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            OperatorPrinter shifts = printer.operators(operators);
            return ImmutableMap.of(
                    "value",
                    values(printer),
                    "multiplicative",
                    multiplicative.stream().map(shifts::powers).toList(),
                    "powers",
                    powers.stream().map(shifts::powers).toList());
        }

        @Override
        public Display display(Printer printer) {
            OperatorPrinter shifts = printer.operators(operators);
            return Display.of(
                    Display.count(leading.size(), "leading monomial"),
                    IntStream.range(0, leading.size())
                            .mapToObj(i -> new Display.Entry(
                                    printer.monomial(leading.get(i)),
                                    Display.notes(
                                            new Display.Note(
                                                    "multiplicative",
                                                    shifts.powers(multiplicative.get(i)),
                                                    Display.Weight.NORMAL),
                                            new Display.Note(
                                                    "difference powers",
                                                    shifts.powers(powers.get(i)),
                                                    Display.Weight.NORMAL))))
                            .toList());
        }
    }

    private static Shift multiplicative(Shift powers) {
        return Shift.tabulate(powers.size(), operator -> powers.get(operator) == 0 ? 1 : 0);
    }

    /**
     * Removes the operators that undo a step of the leader. With invertible shifts there are such, and they give no
     * multiple of it.
     */
    private Shift outward(Monomial leader, Shift powers) {
        Shift undoing = system.ring().direction().encode(leader.shift().negate());
        return Shift.tabulate(powers.size(), operator -> undoing.get(operator) > 0 ? 0 : powers.get(operator));
    }
}
