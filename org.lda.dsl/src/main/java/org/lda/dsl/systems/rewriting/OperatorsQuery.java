package org.lda.dsl.systems.rewriting;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Query;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.OperatorPrinter;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.systems.masters.NamedPattern;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.bases.affine.DifferenceSystem;

/**
 * The command {@code operators of}, which writes the equations and the vanishing patterns as operators applied to the
 * functions.
 */
public record OperatorsQuery(DifferenceSystem system, List<NamedPattern> patterns, List<String> operators)
        implements Query, Answer {
    @Override
    public String name() {
        return "operators";
    }

    @Override
    public Printer printer() {
        return Printer.plain(system.ring(), system.ranking());
    }

    @Override
    public Answer answer(Bases bases) {
        return this;
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        OperatorPrinter shifts = printer.operators(operators);
        Map<String, Object> fields = ImmutableMap.of(
                "value",
                system.equations().stream().map(shifts::applied).toList(),
                "matrix",
                system.equations().stream()
                        .map(equation -> row(equation, shifts))
                        .toList(),
                "patterns",
                patterns.stream()
                        .map(pattern -> shifts.pattern(pattern.pattern(), pattern.variables()))
                        .toList(),
                "variables",
                patterns.stream().map(NamedPattern::variables).toList());
        return NamedPattern.withRanges(fields, patterns, system.ring());
    }

    @Override
    public Display display(Printer printer) {
        OperatorPrinter shifts = printer.operators(operators);
        return Display.of(
                Display.count(system.equations().size(), "equation")
                        + (patterns.isEmpty() ? "" : " and " + Display.count(patterns.size(), "vanishing pattern")),
                Stream.concat(
                                system.equations().stream()
                                        .map(equation -> Display.Entry.of(
                                                shifts.applied(equation).equalToZero())),
                                patterns.stream()
                                        .map(pattern -> Display.Entry.labelled(
                                                "vanish",
                                                pattern.quantified(
                                                        shifts.pattern(pattern.pattern(), pattern.variables())))))
                        .toList());
    }

    /** Other programs have no operator @, so an export gets the entries of the matrix of operators. */
    @Override
    public List<Formula> values(Printer printer) {
        return system.equations().stream()
                .flatMap(equation -> Stream.concat(
                        row(equation, printer.operators(operators)).stream(),
                        Stream.of(printer.polynomial(equation.minus(DifferencePolynomial.of(equation.linearPart()))))))
                .toList();
    }

    @Override
    public Optional<String> legend() {
        return Optional.of("For each equation in turn: its operator on "
                + String.join(", on ", printer().functions())
                + ", and then its known term. Coefficients stand to the left of the shifts."
                + (patterns.isEmpty() ? "" : " For the patterns, use 'relations of'."));
    }

    private List<Formula> row(DifferencePolynomial equation, OperatorPrinter shifts) {
        return IntStream.range(0, system.ring().functions().size())
                .mapToObj(function -> shifts.on(function, equation.linearPart()))
                .toList();
    }
}
