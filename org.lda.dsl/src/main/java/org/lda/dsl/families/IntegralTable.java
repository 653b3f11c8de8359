package org.lda.dsl.families;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.LinearPolynomial;

/** Targets with their normal forms. Its lists write each element when it is asked for. */
public record IntegralTable(IntegralsQuery query, List<LinearPolynomial> targets, TableText text) implements Answer {
    @Override
    public List<String> values(Printer printer) {
        return text.values(printer);
    }

    @Override
    public List<String> subjects(Printer printer) {
        return query.operation() instanceof Operation.Itself ? Lists.transform(targets, printer::linear) : List.of();
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        Map<String, Object> fields =
                Map.of("value", values(printer), "dropped", List.of(), "denominators", text.poles(printer));
        return query.targets() instanceof Targets.Written ? fields : Answer.with(fields, "targets", subjects(printer));
    }

    @Override
    public Display display(Printer printer) {
        List<String> values = values(printer);
        List<List<Display.Note>> notes = notes(printer);
        return Display.of(
                query.targets() instanceof Targets.Written ? "" : Display.count(targets.size(), "target"),
                TableText.lazily(
                        targets.size(),
                        i -> new Display.Entry(
                                query.operation().subject(targets.get(i), printer) + " = " + values.get(i),
                                notes.get(i))));
    }

    @Override
    public List<List<Display.Note>> notes(Display display, Printer printer) {
        return notes(printer);
    }

    @Override
    public Optional<String> legend() {
        return Stream.of(query.operation().legend(), query.evaluation().legend())
                .flatMap(Optional::stream)
                .reduce((first, second) -> first + " " + second);
    }

    @Override
    public List<Figure> figures() {
        return Diagrams.of(query.families(), text.masters());
    }

    private List<List<Display.Note>> notes(Printer printer) {
        return Lists.transform(
                text.poles(printer),
                poles -> Display.notes(new Display.Note("denominator factors", poles, Display.Weight.NORMAL)));
    }
}
