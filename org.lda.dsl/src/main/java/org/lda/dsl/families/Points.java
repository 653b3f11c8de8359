package org.lda.dsl.families;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.dsl.expressions.Evaluator;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.expressions.Value;
import org.lda.dsl.lda.Expansion;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.PointValue;
import org.lda.dsl.lda.ReducingCommand;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.model.ImpliedNames;
import org.lda.dsl.model.Models;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.reduction.Specialisation;

/** Lowers the {@code at} and {@code to order} of a command. */
final class Points {
    private static final int HIGHEST_ORDER = 100;

    private final ReducingCommand command;
    private final DifferenceRing families;
    private final DifferenceRing ring;

    /** The value of each parameter, as it is written. */
    private final Map<String, Coefficient> values = new LinkedHashMap<>();

    Points(ReducingCommand command, DifferenceRing families) {
        this.command = command;
        this.families = families;
        ring = Rings.ofIntegrals(
                families.functions(),
                Stream.concat(
                                families.parameters().stream(),
                                Models.impliedParameters(command).stream().map(Symbol::getName))
                        .toList());
        written().forEach(this::add);
        written().forEach(this::refuseChain);
    }

    Evaluation evaluation() {
        Optional<Specialisation.Expansion> series =
                Optional.ofNullable(command.getExpansion()).map(this::lower);
        if (values.isEmpty() && series.isEmpty()) {
            return new Evaluation(ring, Optional.empty(), "");
        }
        Printer printer = Printer.ordered(ring, Family.ORDER);
        String point = values.entrySet().stream()
                .map(value -> value.getKey() + " = "
                        + (value.getValue().denominator().isOne()
                                ? printer.expanded(value.getValue().numerator()).text()
                                : printer.coefficient(value.getValue()).text()))
                .collect(Collectors.joining(", "));
        return new Evaluation(
                ring,
                Optional.of(new Specialisation(
                        families.parameters().stream().map(this::value).toList(), series)),
                ((point.isEmpty() ? "" : "at " + point)
                                + series.map(own -> " through order " + own.order() + " in "
                                                + ring.variableName(own.variable()))
                                        .orElse(""))
                        .strip());
    }

    /** What a new name means among the integrals: it is solved for, if the dimension is linear in it. Empty for other names. */
    Optional<Coefficient> meaning(Symbol symbol) {
        int variable = ring.parameters().indexOf(symbol.getName());
        if (variable < families.variableCount()) {
            return Optional.empty();
        }
        Coefficient dimension = value(ImpliedNames.DIMENSION);
        Coefficient slope = dimension.derivative(variable);
        Coefficient offset = dimension.minus(slope.times(ring.variable(symbol.getName())));
        if (slope.isZero()
                || IntStream.range(0, ring.variableCount())
                        .anyMatch(other -> slope.dependsOn(other) || offset.dependsOn(other))) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "'" + symbol.getName()
                            + "' can stand among the integrals only if it gives the dimension, as in 'at d = 4 - 2*"
                            + symbol.getName() + "'.",
                    command.getPoint());
        }
        return Optional.of(Substitution.moved(
                ring.variable(ImpliedNames.DIMENSION).minus(offset).dividedBy(slope), ring, families));
    }

    private List<PointValue> written() {
        return command.getPoint() == null ? List.of() : command.getPoint().getValues();
    }

    private Coefficient value(String parameter) {
        return values.getOrDefault(parameter, ring.variable(parameter));
    }

    private void add(PointValue setting) {
        Symbol parameter = Refusal.require(setting.getParameter());
        if (!families.parameters().contains(parameter.getName())) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "Only the family's parameters take values: " + String.join(", ", families.parameters()) + ".",
                    setting,
                    LdaPackage.Literals.POINT_VALUE__PARAMETER);
        }
        if (!(new Integrals(ring).evaluate(setting.getValue()) instanceof Value.Scalar scalar)) {
            throw new Refusal(Codes.MISPLACED, "A value holds only numbers and parameters.", setting.getValue());
        }
        if (values.put(parameter.getName(), scalar.coefficient()) != null) {
            throw new Refusal(
                    Codes.DUPLICATE,
                    parameter.getName() + " already has a value.",
                    setting,
                    LdaPackage.Literals.POINT_VALUE__PARAMETER);
        }
    }

    /** Values go in at once. That exchanges parameters, as meant; but after s = 1, whoever writes t = 2*s means 2. */
    private void refuseChain(PointValue setting) {
        for (String other : values.keySet()) {
            if (holds(setting.getParameter().getName(), other)
                    && values.keySet().stream().noneMatch(third -> holds(other, third))) {
                throw new Refusal(
                        Codes.AMBIGUOUS,
                        other + " has a value of its own here. Write that in its place.",
                        setting.getValue());
            }
        }
    }

    private boolean holds(String parameter, String name) {
        return value(parameter).dependsOn(ring.parameters().indexOf(name));
    }

    private Specialisation.Expansion lower(Expansion series) {
        String name = Refusal.require(series.getVariable()).getName();
        if (!ring.parameters().contains(name)
                || families.parameters().stream().noneMatch(parameter -> holds(parameter, name))) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "No coefficient depends on " + name
                            + " here. Say what it is, as in 'at d = 4 - 2*eps to order 1 in eps'.",
                    series,
                    LdaPackage.Literals.EXPANSION__VARIABLE);
        }
        int order = (new Integrals(ring).evaluate(series.getOrder()) instanceof Value.Scalar scalar
                        ? Evaluator.integer(scalar.coefficient())
                        : Optional.<BigInteger>empty())
                .filter(number -> number.abs().compareTo(BigInteger.valueOf(HIGHEST_ORDER)) <= 0)
                .orElseThrow(() -> new Refusal(
                        Codes.ARGUMENT,
                        "An order is an integer from -" + HIGHEST_ORDER + " to " + HIGHEST_ORDER + ".",
                        series.getOrder()))
                .intValue();
        return new Specialisation.Expansion(ring.parameters().indexOf(name), order);
    }
}
