package org.lda.dsl.systems.bases;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.Leaders;

/** The commands {@code basis of}, {@code janet basis of} and {@code groebner basis of}. */
public record BasisQuery(LinearSystem system, Kind kind) implements LinearQuery {
    public enum Kind {
        JANET_LIKE("basis", "Janet-like basis"),
        JANET("janet basis", "Janet basis"),
        GROEBNER("groebner basis", "reduced Gröbner basis");

        private final String command;
        private final String noun;

        Kind(String command, String noun) {
            this.command = command;
            this.noun = noun;
        }
    }

    @Override
    public String name() {
        return kind.command;
    }

    @Override
    public Answer withoutSolution() {
        return new UnitIdeal();
    }

    @Override
    public Answer answer(Basis basis, Bases bases) {
        Division division = kind == Kind.JANET ? Division.JANET : Division.JANET_LIKE;
        Leaders reduced = Unit.proper(basis.leaders(), system.ring());
        Leaders leaders = kind == Kind.GROEBNER ? reduced : reduced.completed(division);
        List<LinearPolynomial> elements = basis.elements(leaders, bases.monitor());
        // A reduced Gröbner basis has no difference powers, because its cones are unbounded and overlap.
        List<Shift> powers = kind == Kind.GROEBNER
                ? Collections.nCopies(
                        elements.size(),
                        system.ring().direction().encode(system.ring().noShift()))
                : leaders.differencePowers(division);
        return new Elements(this, elements, leaders.monomials(), powers);
    }

    private record Elements(
            BasisQuery query, List<LinearPolynomial> equations, List<Monomial> leading, List<Shift> powers)
            implements Answer, Staircase.Holder {
        @Override
        public List<Formula> values(Printer printer) {
            return equations.stream().map(printer::linear).toList();
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return ImmutableMap.of("value", values(printer), "leading", printer.monomials(leading));
        }

        @Override
        public Display display(Printer printer) {
            List<Display.Entry> entries = new ArrayList<>();
            for (int i = 0; i < equations.size(); i++) {
                List<Formula> own = printer.operators(query.system.ring().indices().stream()
                                .map(index -> "θ_" + index)
                                .toList())
                        .powers(powers.get(i));
                List<Display.Note> notes = own.isEmpty()
                        ? List.of()
                        : List.of(new Display.Note("difference powers", own, Display.Weight.DETAIL));
                entries.add(new Display.Entry(printer.linear(equations.get(i)), notes));
            }
            return new Display(query.kind.noun + " with " + Display.count(equations.size(), "element"), entries, true);
        }

        @Override
        public Staircase staircase() {
            return Staircase.of(query.system.ring(), leading, powers);
        }
    }

    private record UnitIdeal() implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return List.of(Formula.of(1));
        }

        @Override
        public Display display(Printer printer) {
            return Display.of("", List.of(Display.Entry.of(Formula.of(1))));
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return ImmutableMap.of("value", values(printer), "leading", values(printer));
        }
    }
}
