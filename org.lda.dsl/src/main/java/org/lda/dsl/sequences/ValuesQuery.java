package org.lda.dsl.sequences;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.notation.Printer;
import org.lda.dsl.notation.SequencePrinter;
import org.lda.engine.sequences.normal.SequenceSystem;
import org.lda.engine.sequences.normal.Values;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;

/** {@code reduce}, where a function stands at integers or a coefficient is no rational function. */
record ValuesQuery(Field field, SequenceSystem system, List<Formula.Written> expressions) implements SequenceQuery {
    @Override
    public String name() {
        return "reduce";
    }

    @Override
    public Printer printer() {
        return field.printer();
    }

    @Override
    public Answer answer(Bases bases) {
        return Faults.reported(() -> {
            Values values = new Values(system, bases.workers(), bases.monitor());
            List<Form> forms = values.normalForms(expressions);
            return new Found(
                    expressions, forms, forms.stream().map(values::missing).toList());
        });
    }

    private record Found(List<Formula.Written> expressions, List<Form> forms, List<List<Form>> missing)
            implements Answer {
        @Override
        public List<String> values(Printer printer) {
            return forms.stream().map(new SequencePrinter(printer)::form).toList();
        }

        @Override
        public List<String> subjects(Printer printer) {
            return expressions.stream()
                    .map(new SequencePrinter(printer)::formula)
                    .toList();
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return Map.of(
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
            List<String> subjects = subjects(printer);
            List<String> values = values(printer);
            return Display.of(
                    "",
                    IntStream.range(0, forms.size())
                            .mapToObj(i -> new Display.Entry(
                                    subjects.get(i) + " = " + values.get(i),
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

        private List<String> allMissing(Printer printer) {
            return missing.stream()
                    .flatMap(List::stream)
                    .distinct()
                    .map(new SequencePrinter(printer)::form)
                    .toList();
        }

        private static List<String> poles(Form form, Printer printer) {
            return printer.denominatorFactors(form.terms().values().stream()
                    .filter(each -> !each.denominator().isConstant())
                    .toList());
        }
    }
}
