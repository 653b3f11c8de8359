package org.lda.dsl.sequences;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.printing.SequencePrinter;
import org.lda.engine.sequences.normal.RecurrenceOperator;
import org.lda.engine.sequences.recurrences.HypergeometricCombination;
import org.lda.engine.sequences.recurrences.SequenceAnalysis;

/** The command {@code closed form s(n) = ... in S}. */
record ClosedFormQuery(NamedSequence sequence) implements SequenceQuery {
    @Override
    public String name() {
        return "closed form";
    }

    @Override
    public Printer printer() {
        return sequence.printer();
    }

    @Override
    public List<String> assumptions() {
        return sequence.assumptions();
    }

    @Override
    public Answer answer(Bases bases) {
        return SequenceErrors.reported(sequence.commandRing(), printer(), () -> {
            SequenceAnalysis analysis = sequence.analysis(bases);
            RecurrenceOperator recurrence = analysis.recurrence().recurrence();
            return new Found(sequence, recurrence, analysis.closedForm(recurrence));
        });
    }

    private record Found(NamedSequence sequence, RecurrenceOperator recurrence, HypergeometricCombination closed)
            implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return closed.value().stream()
                    .map(new SequencePrinter(printer)::form)
                    .toList();
        }

        @Override
        public List<Formula> subjects(Printer printer) {
            return closed.value().stream()
                    .map(value -> new SequencePrinter(printer).form(sequence.shifted(0)))
                    .toList();
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return ImmutableMap.of(
                    "value",
                    values(printer),
                    "from",
                    closed.from(),
                    "recurrence",
                    equation(printer),
                    "solutions",
                    solutions(printer));
        }

        @Override
        public List<Warning> warnings() {
            return sequence.warnings();
        }

        @Override
        public Display display(Printer printer) {
            if (closed.value().isPresent()) {
                return Display.of(
                        sequence.range(closed.from()),
                        List.of(Display.Entry.of(
                                subjects(printer).get(0).equalTo(values(printer).get(0)))));
            }
            return Display.of(
                    "no closed form found; the recurrence, " + sequence.range(recurrence.from()),
                    List.of(new Display.Entry(
                            equation(printer).equalToZero(),
                            Display.notes(new Display.Note(
                                    "other solutions", solutions(printer), Display.Weight.ESSENTIAL)))));
        }

        private Formula equation(Printer printer) {
            return new SequencePrinter(printer).form(sequence.equation(recurrence));
        }

        private List<Formula> solutions(Printer printer) {
            return closed.solutions().stream()
                    .map(new SequencePrinter(printer)::form)
                    .toList();
        }
    }
}
