package org.lda.dsl.sequences;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.printing.SequencePrinter;
import org.lda.engine.sequences.normal.Certificate;
import org.lda.engine.sequences.recurrences.ProvedRecurrence;
import org.lda.engine.sequences.recurrences.SequenceAnalysis;
import org.lda.engine.sequences.terms.NormalForm;

/** The command {@code recurrence s(n) = ... in S}. */
record RecurrenceQuery(NamedSequence sequence) implements SequenceQuery {
    @Override
    public String name() {
        return "recurrence";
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
            ProvedRecurrence proved = analysis.recurrence();
            return new Found(sequence, proved, analysis.firstTerms(proved.recurrence()));
        });
    }

    /** The terms start at the index 0, and there are enough of them for the recurrence to give all the others. */
    private record Found(NamedSequence sequence, ProvedRecurrence proved, List<Optional<NormalForm>> terms)
            implements Answer {
        @Override
        public List<Formula> values(Printer printer) {
            return List.of(new SequencePrinter(printer).form(sequence.equation(proved.recurrence())));
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            return ImmutableMap.of(
                    "value",
                    values(printer),
                    "order",
                    proved.recurrence().order(),
                    "from",
                    proved.recurrence().from(),
                    "terms",
                    terms(printer),
                    "coefficients",
                    proved.recurrence().coefficients().stream()
                            .map(printer::coefficient)
                            .toList(),
                    "annihilator",
                    new SequencePrinter(printer)
                            .form(sequence.equation(proved.annihilator().recurrence())),
                    "modulus",
                    proved.annihilator().modulus(),
                    "certificates",
                    proved.annihilator().certificates().stream()
                            .map(certificate -> fields(certificate, printer))
                            .toList());
        }

        private Map<String, Object> fields(Certificate certificate, Printer printer) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("variable", sequence.commandRing().ring().indices().get(certificate.variable()));
            fields.put(
                    "summands",
                    certificate.summands().stream()
                            .map(new SequencePrinter(printer)::form)
                            .toList());
            fields.put(
                    "telescoper",
                    certificate.telescoper().stream().map(printer::coefficient).toList());
            fields.put("antidifference", new SequencePrinter(printer).form(certificate.antidifference()));
            NormalForm first = certificate.summands().get(0);
            if (first.terms().size() == 1) {
                certificate
                        .antidifference()
                        .dividedBy(first)
                        .scalar()
                        .ifPresent(ratio -> fields.put("certificate", printer.coefficient(ratio)));
            }
            return fields;
        }

        @Override
        public List<Warning> warnings() {
            return sequence.warnings();
        }

        @Override
        public Display display(Printer printer) {
            return Display.of(
                    "order " + proved.recurrence().order() + ", "
                            + sequence.range(proved.recurrence().from()),
                    List.of(new Display.Entry(
                            values(printer).get(0).equalToZero(),
                            List.of(new Display.Note("first terms", terms(printer), Display.Weight.ESSENTIAL)))));
        }

        private List<Phrase> terms(Printer printer) {
            return terms.stream()
                    .map(term ->
                            term.<Phrase>map(new SequencePrinter(printer)::form).orElse(new Phrase.Words("undefined")))
                    .toList();
        }
    }
}
