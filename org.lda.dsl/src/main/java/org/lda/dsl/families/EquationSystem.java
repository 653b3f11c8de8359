package org.lda.dsl.families;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.answers.Matrix;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Rows;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.printing.TablePrinter;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.feynman.calculus.DifferentialEquations;
import org.lda.engine.feynman.calculus.EquationChecks;
import org.lda.engine.feynman.reduction.Doubt;
import org.lda.engine.feynman.reduction.LostTerms;

/**
 * Differential equations with their checks. A check is empty where it does not apply.
 *
 * @param names one for each element of the basis
 * @param epsilon the factor of all entries, if they are in epsilon form
 */
record EquationSystem(
        DifferentialEquations system,
        Evaluation evaluation,
        List<String> names,
        TablePrinter rows,
        List<Warning> warnings,
        Optional<Boolean> isIntegrable,
        Optional<Boolean> scales,
        Optional<Polynomial> epsilon)
        implements Answer {
    static EquationSystem of(DifferentialEquations system, Evaluation evaluation, List<Doubt> doubts) {
        Optional<EquationChecks> checks =
                Optional.of(system).filter(DifferentialEquations::isGeneric).map(EquationChecks::new);
        List<String> names = elementNames(system, evaluation.printer());
        TablePrinter rows = TablePrinter.ofMatrix(system.rows(), evaluation.printer(), system.columns(), names);
        List<Warning> warnings = new ArrayList<>(new MasterWarnings(system.families()).about(doubts));
        warnings.addAll(PoleWarnings.of(
                LostTerms.of(system.rows().probe(), system.families()),
                row -> derivative(system, names, row),
                rows::operand));
        return new EquationSystem(
                system,
                evaluation,
                names,
                rows,
                List.copyOf(warnings),
                checks.map(EquationChecks::isIntegrable),
                checks.flatMap(EquationChecks::scales),
                system.epsilon());
    }

    /** The left side of a row. */
    private static Formula derivative(DifferentialEquations system, List<String> names, int row) {
        return Formula.name(names.get(row % names.size()))
                .derivative(system.families().scaleNames().get(row / names.size()));
    }

    @Override
    public List<Formula> values(Printer printer) {
        return system.basis().stream()
                .map(evaluation::withDimensionRenamed)
                .map(printer::linear)
                .toList();
    }

    @Override
    public List<Matrix> matrices(Printer printer) {
        int size = names.size();
        return IntStream.range(0, variables().size())
                .mapToObj(variable -> new Matrix(
                        variables().get(variable),
                        Rows.of(size, element -> rows.entries(variable * size + element, system.columns()))))
                .toList();
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        Map<String, Object> fields = new HashMap<>(ImmutableMap.of(
                "value",
                values(printer),
                "variables",
                variables(),
                "matrices",
                matrices(printer).stream().map(Matrix::rows).toList()));
        isIntegrable.ifPresent(verdict -> fields.put("integrable", verdict));
        scales.ifPresent(verdict -> fields.put("scaling", verdict));
        if (system.isGeneric()) {
            fields.put("epsilonForm", epsilon.isPresent());
        }
        return fields;
    }

    @Override
    public Display display(Printer printer) {
        List<Formula> basis = values(printer);
        int size = names.size();
        return Display.of(
                summary(),
                Rows.of(
                        size * (1 + variables().size()),
                        i -> Display.Entry.of(
                                i < size
                                        ? Formula.name(names.get(i)).equalTo(basis.get(i))
                                        : derivative(system, names, i - size)
                                                .equalTo(rows.rowWithRemainders(i - size)))));
    }

    @Override
    public List<List<Display.Note>> notes(Display display, Printer printer) {
        return List.of();
    }

    @Override
    public Optional<String> legend() {
        return Optional.of("The basis e, and for each variable the matrix A with de = A e."
                + evaluation.legend().map(point -> " " + point).orElse(""));
    }

    @Override
    public List<Figure> figures() {
        return Diagrams.of(
                system.families(), system.basis().stream().flatMap(element -> element.terms().keySet().stream()));
    }

    private List<String> variables() {
        return system.families().scaleNames();
    }

    private static List<String> elementNames(DifferentialEquations system, Printer printer) {
        return Stream.iterate("e", prefix -> prefix + "e")
                .map(prefix -> IntStream.rangeClosed(1, system.basis().size())
                        .mapToObj(number -> prefix + number)
                        .toList())
                .filter(names -> Collections.disjoint(names, printer.names()))
                .findFirst()
                .orElseThrow();
    }

    private String summary() {
        String head = Display.count(system.basis().size(), "equation") + " in " + String.join(", ", variables());
        if (system.basis().isEmpty()) {
            return head + ", as there are no masters";
        }
        if (!system.isGeneric()) {
            return head
                    + "; values and series came after differentiating, so no variable is changed, and nothing is checked";
        }
        return head
                + (isIntegrable.orElseThrow()
                        ? "; integrable"
                        : "; NOT integrable, so the masters have a relation that LDA has missed")
                + scales.map(holds -> holds
                                ? "; the scaling relation holds"
                                : "; the scaling relation FAILS, so the masters have a relation that LDA has missed")
                        .orElse("; no scaling relation applies")
                + epsilon.map(factor -> "; in epsilon form, with the factor "
                                + evaluation.printer().expanded(factor).text())
                        .orElse("; not in epsilon form");
    }
}
