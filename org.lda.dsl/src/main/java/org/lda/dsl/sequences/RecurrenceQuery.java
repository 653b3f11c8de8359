package org.lda.dsl.sequences;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.printing.SequencePrinter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.sequences.normal.Certificate;
import org.lda.engine.sequences.normal.Sequence;
import org.lda.engine.sequences.normal.Values;
import org.lda.engine.sequences.recurrences.ProvedRecurrence;
import org.lda.engine.sequences.terms.Form;

/** {@code recurrence s(n) = ... in}. */
record RecurrenceQuery(NamedSequence sequence) implements SequenceQuery {
    private static final int NUMBERS_SHOWN = 8;
    private static final int FORMULAS_SHOWN = 3;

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
        return Faults.reported(sequence.field(), printer(), () -> {
            Values values = new Values(sequence.system(), bases.workers(), bases.monitor());
            Sequence terms = new Sequence(sequence.formula(), values);
            ProvedRecurrence proved = ProvedRecurrence.of(sequence.formula(), terms, values);
            long needed = ProvedRecurrence.regularFrom(proved.recurrence(), values)
                    + proved.recurrence().order();
            boolean isNumeric = terms.term(2)
                    .flatMap(Form::scalar)
                    .filter(Coefficient::isNumber)
                    .isPresent();
            return new Found(
                    sequence,
                    proved,
                    LongStream.range(0, Math.max(needed, isNumeric ? NUMBERS_SHOWN : FORMULAS_SHOWN))
                            .mapToObj(terms::term)
                            .toList());
        });
    }

    /** The terms start at 0, and are enough for the recurrence to give all others. */
    private record Found(NamedSequence sequence, ProvedRecurrence proved, List<Optional<Form>> terms)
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
            fields.put("variable", sequence.field().ring().indices().get(certificate.variable()));
            fields.put(
                    "summands",
                    certificate.summands().stream()
                            .map(new SequencePrinter(printer)::form)
                            .toList());
            fields.put(
                    "telescoper",
                    certificate.telescoper().stream().map(printer::coefficient).toList());
            fields.put("antidifference", new SequencePrinter(printer).form(certificate.antidifference()));
            Form first = certificate.summands().get(0);
            if (first.terms().size() == 1) {
                certificate
                        .antidifference()
                        .times(first.inverse())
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
