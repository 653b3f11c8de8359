package org.lda.dsl.sequences;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.printing.SequencePrinter;
import org.lda.engine.sequences.normal.SequenceSystem;
import org.lda.engine.sequences.normal.Values;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula.Known;
import org.lda.engine.sequences.terms.Formula.Written;

/** {@code reduce}, where a function stands at integers or a coefficient is no rational function. */
record ValuesQuery(Field field, SequenceSystem system, List<Written> expressions) implements SequenceQuery {
    @Override
    public String name() {
        return "reduce";
    }

    @Override
    public Printer printer() {
        return field.printer();
    }

    /** The normal form of a formula in an index holds only beyond all singular points. */
    @Override
    public List<String> assumptions() {
        List<String> indices = Assumptions.names(
                field.ring(),
                variable -> variable < system.indices()
                        && expressions.stream()
                                .flatMap(Written::all)
                                .anyMatch(part -> part instanceof Known known
                                        && known.form().varies(variable)));
        return Stream.concat(
                        Assumptions.about("large enough %s", indices).stream(),
                        Assumptions.about("generic %s", field.parameters()).stream())
                .toList();
    }

    @Override
    public Answer answer(Bases bases) {
        return Faults.reported(field, printer(), () -> {
            Values values = new Values(system, bases.workers(), bases.monitor());
            List<Form> forms = values.normalForms(expressions);
            return new Found(
                    expressions, forms, forms.stream().map(values::missing).toList());
        });
    }

    private record Found(List<Written> expressions, List<Form> forms, List<List<Form>> missing) implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return forms.stream().map(new SequencePrinter(printer)::form).toList();
        }

        @Override
        public List<Formula> subjects(Printer printer) {
            return expressions.stream()
                    .map(new SequencePrinter(printer)::formula)
                    .toList();
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return ImmutableMap.of(
                    "value",
                    values(printer),
                    "dropped",
                    List.of(),
                    "denominators",
                    forms.stream().map(form -> poles(form, printer)).toList(),
                    "missing",
                    allMissing(printer));
        }

        @Override
        public Display display(Printer printer) {
            List<Formula> subjects = subjects(printer);
            List<Formula> values = values(printer);
            return Display.of(
                    "",
                    IntStream.range(0, forms.size())
                            .mapToObj(i -> new Display.Entry(
                                    subjects.get(i).equalTo(values.get(i)),
                                    Display.notes(
                                            new Display.Note(
                                                    "the system does not give",
                                                    missing.get(i).stream()
                                                            .map(new SequencePrinter(printer)::form)
                                                            .toList(),
                                                    Display.Weight.ESSENTIAL),
                                            new Display.Note(
                                                    "denominator factors",
                                                    poles(forms.get(i), printer),
                                                    Display.Weight.NORMAL))))
                            .toList());
        }

        private List<Formula> allMissing(Printer printer) {
            return missing.stream()
                    .flatMap(List::stream)
                    .distinct()
                    .map(new SequencePrinter(printer)::form)
                    .toList();
        }

        private static List<Formula> poles(Form form, Printer printer) {
            return printer.denominatorFactors(form.terms().values().stream()
                    .filter(each -> !each.denominator().isConstant())
                    .toList());
        }
    }
}
