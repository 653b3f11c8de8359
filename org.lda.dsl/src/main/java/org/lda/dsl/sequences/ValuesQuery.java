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
import org.lda.engine.sequences.normal.SystemValues;
import org.lda.engine.sequences.terms.Formula.Known;
import org.lda.engine.sequences.terms.Formula.Written;
import org.lda.engine.sequences.terms.NormalForm;

/** The command {@code reduce}, where a function has integer arguments or a coefficient is not a rational function. */
record ValuesQuery(CommandRing commandRing, SequenceSystem system, List<Written> expressions) implements SequenceQuery {
    @Override
    public String name() {
        return "reduce";
    }

    @Override
    public Printer printer() {
        return commandRing.printer();
    }

    /** The normal form of a formula in an index holds only beyond all singular points. */
    @Override
    public List<String> assumptions() {
        List<String> indices = Assumptions.names(
                commandRing.ring(),
                variable -> variable < system.indices()
                        && expressions.stream()
                                .flatMap(Written::all)
                                .anyMatch(part -> part instanceof Known known
                                        && known.form().varies(variable)));
        return Stream.concat(
                        Assumptions.about("large enough %s", indices).stream(),
                        Assumptions.about("generic %s", commandRing.parameters()).stream())
                .toList();
    }

    @Override
    public Answer answer(Bases bases) {
        return SequenceErrors.reported(commandRing, printer(), () -> {
            SystemValues values = new SystemValues(system, bases.workers(), bases.monitor());
            List<NormalForm> forms = values.normalForms(expressions);
            return new Found(
                    expressions, forms, forms.stream().map(values::missing).toList());
        });
    }

    private record Found(List<Written> expressions, List<NormalForm> forms, List<List<NormalForm>> missing)
            implements Answer {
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

        private static List<Formula> poles(NormalForm form, Printer printer) {
            return printer.denominatorFactors(form.terms().values().stream()
                    .filter(each -> !each.denominator().isConstant())
                    .toList());
        }
    }
}
