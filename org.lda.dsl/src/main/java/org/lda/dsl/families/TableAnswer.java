package org.lda.dsl.families;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Rows;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.printing.TablePrinter;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.feynman.reduction.Doubt;
import org.lda.engine.feynman.reduction.LostTerms;
import org.lda.engine.feynman.reduction.ProbedTable;

/** Targets with their normal forms. Its lists make each row when it is asked for. */
public record TableAnswer(
        IntegralsQuery query,
        List<LinearPolynomial> targets,
        ProbedTable table,
        TablePrinter rows,
        List<Warning> warnings)
        implements Answer {
    static TableAnswer of(IntegralsQuery query, List<LinearPolynomial> targets, ProbedTable table, List<Doubt> doubts) {
        Printer printer = query.printer();
        List<Warning> warnings = new ArrayList<>(new MasterWarnings(query.families()).about(doubts));
        warnings.addAll(PoleWarnings.of(
                LostTerms.of(table.probe(), query.families()),
                row -> query.operation().subject(targets.get(row), printer),
                printer::monomial));
        return new TableAnswer(query, targets, table, TablePrinter.ofIntegrals(table, printer), List.copyOf(warnings));
    }

    @Override
    public List<Formula> values(Printer printer) {
        return Rows.of(targets.size(), rows::row);
    }

    @Override
    public List<Formula> shownValues(Printer printer) {
        return Rows.of(targets.size(), rows::rowWithRemainders);
    }

    @Override
    public List<Formula> subjects(Printer printer) {
        return query.operation() instanceof Operation.Itself ? Lists.transform(targets, printer::linear) : List.of();
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        Map<String, Object> fields = ImmutableMap.of(
                "value", values(printer), "dropped", List.of(), "denominators", Rows.of(targets.size(), rows::poles));
        return query.targets() instanceof Targets.Written ? fields : Answer.with(fields, "targets", subjects(printer));
    }

    @Override
    public Display display(Printer printer) {
        return Display.of(
                query.targets() instanceof Targets.Written ? "" : Display.count(targets.size(), "target"),
                Rows.of(
                        targets.size(),
                        row -> new Display.Entry(
                                query.operation()
                                        .subject(targets.get(row), printer)
                                        .equalTo(rows.rowWithRemainders(row)),
                                notes(row))));
    }

    @Override
    public List<List<Display.Note>> notes(Display display, Printer printer) {
        return Rows.of(targets.size(), this::notes);
    }

    @Override
    public Optional<String> legend() {
        return Stream.of(query.operation().legend(), query.evaluation().legend())
                .flatMap(Optional::stream)
                .reduce((first, second) -> first + " " + second);
    }

    @Override
    public List<Figure> figures() {
        return Diagrams.of(
                query.families(),
                IntStream.range(0, targets.size()).boxed().flatMap(row -> table.probe().survivors(row).stream()));
    }

    private List<Display.Note> notes(int row) {
        return Display.notes(new Display.Note("denominator factors", rows.poles(row), Display.Weight.NORMAL));
    }
}
