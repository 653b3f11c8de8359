package org.lda.dsl.schemes;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.answers.Query;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.expressions.Divided;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.schemes.consistency.Consistency;
import org.lda.engine.schemes.limits.Mesh;
import org.lda.engine.schemes.text.EnumNames;

/** The command {@code consistency of ... with}, which compares a scheme with a pde. */
public record ConsistencyQuery(Mesh mesh, NamedScheme written, List<Divided> pde) implements Query {
    /** A consequence with more terms than this is not displayed, and appears only in JSON. */
    private static final int MOST_TERMS = 24;

    @Override
    public String name() {
        return "consistency";
    }

    @Override
    public Printer printer() {
        return Printer.differential(mesh.ring());
    }

    @Override
    public Answer answer(Bases bases) {
        Consistency found = Unanswerable.unlessSolved(() -> Consistency.of(
                written.scheme(),
                pde.stream().map(equation -> equation.value().numerator()).toList(),
                mesh,
                bases.monitor()));
        return new Decision(this, found, found.provisosWith(Divided.divisors(pde)));
    }

    private record Decision(ConsistencyQuery query, Consistency found, List<DifferencePolynomial> provisos)
            implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return printer.polynomials(found.witness().stream().toList());
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            Map<String, Object> fields = new HashMap<>(ImmutableMap.of(
                    "value", EnumNames.of(found.reason().verdict()),
                    "reason", EnumNames.of(found.reason()),
                    "stages", query.written.scheme().stageNames(),
                    "conditions", conditions(printer),
                    "provisos", printer.polynomials(provisos)));
            found.witness().ifPresent(witness -> fields.put("witness", printer.polynomial(witness)));
            found.consequence().ifPresent(consequence -> {
                fields.put("consequence", onGrid(printer).polynomial(consequence.value()));
                fields.put("consequenceLimit", printer.polynomial(consequence.limit()));
                consequence
                        .combination()
                        .ifPresent(combination ->
                                fields.put("combination", onGrid(printer).polynomial(combination)));
            });
            found.open()
                    .ifPresent(open -> fields.putAll(
                            ImmutableMap.of("openRelations", open.relations(), "checkedOrder", open.order())));
            return query.written.withCaveat(fields);
        }

        @Override
        public Display display(Printer printer) {
            return Display.of(
                    EnumNames.of(found.reason().verdict())
                            + (query.mesh.small().size() > 1 ? ", with the steps in a fixed ratio" : "")
                            + (provisos.isEmpty()
                                    ? ""
                                    : ", on solutions with nonzero "
                                            + String.join(" and ", Formula.texts(printer.polynomials(provisos))))
                            + ": " + found.explanation() + remarks(printer),
                    found.witness().stream()
                            .map(witness -> new Display.Entry(
                                    printer.polynomial(witness).equalToZero(), notes(witness, printer)))
                            .toList());
        }

        @Override
        public Optional<String> caveat() {
            return query.written.caveatOnStages();
        }

        @Override
        public List<Warning> warnings() {
            Ambiguities ambiguities = query.written.ambiguities();
            return found.reason().verdict() == Consistency.Verdict.STRONG
                            && found.conditions().isEmpty()
                    ? ambiguities.warnings()
                    : ambiguities.warnings("be all that keeps the scheme from being consistent");
        }

        @Override
        public List<Figure> figures() {
            return query.written.stencils();
        }

        private List<Display.Note> notes(DifferencePolynomial witness, Printer printer) {
            return found.consequence()
                    .map(consequence -> Display.notes(
                            new Display.Note(
                                    "the consequence, in the equations",
                                    consequence
                                            .combination()
                                            .filter(each -> each.terms().size() <= MOST_TERMS)
                                            .map(onGrid(printer)::polynomial)
                                            .stream()
                                            .toList(),
                                    Display.Weight.NORMAL),
                            new Display.Note(
                                    "the consequence",
                                    List.of(
                                            consequence.value().terms().size() <= MOST_TERMS
                                                    ? onGrid(printer)
                                                            .polynomial(consequence.value())
                                                            .equalToZero()
                                                    : new Phrase.Words("JSON has its "
                                                            + consequence
                                                                    .value()
                                                                    .terms()
                                                                    .size() + " terms")),
                                    Display.Weight.NORMAL),
                            new Display.Note(
                                    "its limit",
                                    consequence.limit().equals(witness)
                                            ? List.of()
                                            : List.of(printer.polynomial(consequence.limit())
                                                    .equalToZero()),
                                    Display.Weight.NORMAL)))
                    .orElse(List.of());
        }

        private Printer onGrid(Printer printer) {
            return printer.ofShifts(query.written.ringOfCombinations());
        }

        private List<Formula> conditions(Printer printer) {
            return found.conditions().stream().map(printer::coefficient).toList();
        }

        /**
         * Returns the remarks on stages and on ratios of steps. They are plain text, since a summary is never typeset.
         */
        private String remarks(Printer printer) {
            List<String> ratios = Formula.texts(conditions(printer));
            return query.written.remark()
                    + (ratios.isEmpty()
                            ? ""
                            : "; consistent if " + String.join(" and ", ratios)
                                    + (ratios.size() == 1 ? " tends" : " tend") + " to 0");
        }
    }
}
