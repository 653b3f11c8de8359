package org.lda.dsl.schemes;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.answers.Query;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.schemes.accuracy.ModifiedEquation;
import org.lda.engine.schemes.limits.Mesh;

/** The command {@code modified equations of ... to order}. */
public record ModifiedQuery(Mesh mesh, NamedScheme written, int order) implements Query {
    @Override
    public String name() {
        return "modified equations";
    }

    @Override
    public Printer printer() {
        return Printer.differential(mesh.ring());
    }

    @Override
    public Answer answer(Bases bases) {
        return new Equations(
                this,
                Unanswerable.unlessSolved(() -> ModifiedEquation.of(written.scheme(), mesh, order, bases.monitor())));
    }

    private record Equations(ModifiedQuery query, List<ModifiedEquation> found) implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return each(equation -> printer.series(equation.parts()));
        }

        @Override
        public List<Formula> subjects(Printer printer) {
            return each(equation -> printer.monomial(equation.derivative()));
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return query.written.withCaveat(ImmutableMap.of(
                    "value", values(printer),
                    "derivatives", subjects(printer),
                    "parts",
                            found.stream()
                                    .map(equation -> equation.parts().stream()
                                            .map(printer::fraction)
                                            .toList())
                                    .toList(),
                    "dissipation", each(equation -> printer.fraction(equation.dissipation())),
                    "dispersion", each(equation -> printer.fraction(equation.dispersion())),
                    "stages", query.written.scheme().stageNames()));
        }

        @Override
        public Display display(Printer printer) {
            return Display.of(
                    "to order " + query.order + query.written.remark(),
                    found.stream()
                            .map(equation -> new Display.Entry(
                                    printer.monomial(equation.derivative()).equalTo(printer.series(equation.parts())),
                                    Display.notes(
                                            note("leading dissipation", equation.dissipation(), printer),
                                            note("leading dispersion", equation.dispersion(), printer))))
                            .toList());
        }

        @Override
        public Optional<String> caveat() {
            return query.written.caveatOnStages();
        }

        @Override
        public List<Warning> warnings() {
            return query.written.ambiguities().warnings("change the equation, and add terms of low order");
        }

        @Override
        public List<Figure> figures() {
            return query.written.stencils();
        }

        private List<Formula> each(Function<ModifiedEquation, Formula> part) {
            return found.stream().map(part).toList();
        }

        private static Display.Note note(String label, DifferenceFraction terms, Printer printer) {
            return new Display.Note(
                    label, terms.isZero() ? List.of() : List.of(printer.fraction(terms)), Display.Weight.NORMAL);
        }
    }
}
