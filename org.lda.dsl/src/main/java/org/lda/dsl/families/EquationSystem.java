package org.lda.dsl.families;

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
import org.lda.dsl.notation.CalculusPrinter;
import org.lda.dsl.notation.Printer;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.feynman.calculus.DifferentialEquations;
import org.lda.engine.feynman.calculus.EquationChecks;

/**
 * Differential equations with their checks. A check is empty where it does not apply.
 *
 * @param epsilon the factor of all entries, if they are in epsilon form
 */
record EquationSystem(
        DifferentialEquations system,
        Evaluation evaluation,
        Optional<Boolean> isIntegrable,
        Optional<Boolean> scales,
        Optional<Polynomial> epsilon)
        implements Answer {
    static EquationSystem of(DifferentialEquations system, Evaluation evaluation) {
        Optional<EquationChecks> checks =
                Optional.of(system).filter(DifferentialEquations::isGeneric).map(EquationChecks::new);
        return new EquationSystem(
                system,
                evaluation,
                checks.map(EquationChecks::isIntegrable),
                checks.flatMap(EquationChecks::scales),
                system.epsilon());
    }

    @Override
    public List<String> values(Printer printer) {
        return system.basis().stream()
                .map(evaluation::withDimensionRenamed)
                .map(printer::linear)
                .toList();
    }

    @Override
    public List<Matrix> matrices(Printer printer) {
        return IntStream.rangeClosed(1, variables().size())
                .mapToObj(parameter -> new Matrix(
                        variables().get(parameter - 1),
                        TableText.lazily(
                                system.basis().size(),
                                element -> system.row(parameter, element).stream()
                                        .map(printer::sum)
                                        .toList())))
                .toList();
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        Map<String, Object> fields = new HashMap<>(Map.of(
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
        CalculusPrinter calculus = new CalculusPrinter(printer);
        List<String> names = elementNames(printer).stream().map(calculus::name).toList();
        List<String> basis = values(printer);
        int size = names.size();
        return Display.of(
                summary(),
                TableText.lazily(
                        size * (1 + variables().size()),
                        i -> Display.Entry.of(
                                i < size
                                        ? names.get(i) + " = " + basis.get(i)
                                        : calculus.derivative(
                                                        names.get(i % size),
                                                        variables().get(i / size - 1)) + " = "
                                                + calculus.combination(names, system.row(i / size, i % size)))));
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
        List<String> parameters = system.families().ring().parameters();
        return parameters.subList(1, parameters.size());
    }

    private List<String> elementNames(Printer printer) {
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
                                + evaluation.printer().expanded(factor))
                        .orElse("; not in epsilon form");
    }
}
