package org.lda.dsl.schemes;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.answers.Query;
import org.lda.dsl.answers.Unanswerable;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.bases.differential.Reciprocals;
import org.lda.engine.schemes.accuracy.Accuracy;
import org.lda.engine.schemes.accuracy.NormalisedError;
import org.lda.engine.schemes.limits.Limit;
import org.lda.engine.schemes.limits.Mesh;

/** The commands {@code limit of} a system's equations, and {@code limit} of expressions. */
public record LimitQuery(Mesh mesh, NamedScheme written, boolean ofEquations) implements Query {
    @Override
    public String name() {
        return "limit";
    }

    @Override
    public Printer printer() {
        return Printer.differential(mesh.ring());
    }

    @Override
    public Answer answer(Bases bases) {
        Accuracy found = Unanswerable.unlessSolved(() -> ofEquations
                ? Accuracy.of(written.scheme(), mesh, bases.monitor())
                : Accuracy.ofExpressions(written.scheme().fractions(), mesh, bases.monitor()));
        return new Found(this, found.limits(), found.normalised(), found.reciprocals());
    }

    private record Found(
            LimitQuery query, List<Limit> limits, List<NormalisedError> normalised, Reciprocals reciprocals)
            implements Answer {
        @Override
        public Optional<String> caveat() {
            return query.written.caveatOnStages();
        }

        @Override
        public List<Warning> warnings() {
            return query.written.ambiguities().warnings("change the limit, or lower the order");
        }

        @Override
        public List<Figure> figures() {
            return query.written.stencils();
        }

        private Formula formula(DifferencePolynomial value, Printer printer) {
            return printer.fraction(reciprocals.fraction(value));
        }

        /** Prints an error with a term for each power of the steps, so that no constant is merged with another. */
        private Formula byPowers(DifferencePolynomial error, Printer printer) {
            return query.mesh
                    .byPowers(error)
                    .filter(pieces -> !pieces.isEmpty())
                    .map(pieces -> printer.series(
                            pieces.values().stream().map(reciprocals::fraction).toList()))
                    .orElseGet(() -> formula(error, printer));
        }

        @Override
        public List<Formula> values(Printer printer) {
            return limits.stream().map(limit -> formula(limit.value(), printer)).toList();
        }

        @Override
        public Map<String, Object> fields(Printer printer) {
            Map<String, Object> fields = new HashMap<>(ofEachLimit(printer));
            if (!normalised.isEmpty()) {
                fields.put(
                        "normalisedValues",
                        normalised.stream()
                                .map(each -> formula(each.value(), printer))
                                .toList());
                fields.put(
                        "normalisedErrors",
                        normalised.stream()
                                .map(each -> byPowers(each.error(), printer))
                                .toList());
            }
            return query.written.withCaveat(fields);
        }

        private Map<String, Object> ofEachLimit(Printer printer) {
            return ImmutableMap.of(
                    "value",
                    values(printer),
                    "scales",
                    limits.stream()
                            .map(limit -> printer.coefficient(limit.scale()))
                            .toList(),
                    "errors",
                    limits.stream()
                            .map(limit -> formula(limit.error(), printer))
                            .toList(),
                    "orders",
                    limits.stream().map(Limit::order).toList(),
                    "accuracy",
                    limits.stream().map(limit -> accuracy(limit, printer)).toList(),
                    "provisos",
                    limits.stream().map(limit -> provisos(limit, printer)).toList(),
                    "conditional",
                    limits.stream().map(Limit::dependsOnRatios).toList(),
                    "conditions",
                    limits.stream().map(limit -> conditions(limit, printer)).toList(),
                    "conditionalValues",
                    limits.stream()
                            .map(limit -> formula(limit.withoutRatios().value(), printer))
                            .toList(),
                    "conditionalErrors",
                    limits.stream()
                            .map(limit -> formula(limit.withoutRatios().error(), printer))
                            .toList());
        }

        @Override
        public Display display(Printer printer) {
            return Display.of(
                    summary(limits) + (query.ofEquations ? query.written.remark() : ""),
                    IntStream.range(0, limits.size())
                            .mapToObj(i -> entry(i, printer))
                            .toList());
        }

        /** Shows the normalised error, but only where it is easier to read than the error as it is. */
        private List<Phrase> normalisedNote(int position, Printer printer) {
            Limit limit = limits.get(position).withoutRatios();
            return normalised.stream()
                    .skip(position)
                    .limit(1)
                    .filter(each -> each.showsMoreThan(limit))
                    .map(each -> Phrase.of(
                            byPowers(each.error(), printer),
                            new Phrase.Words("for"),
                            formula(each.value(), printer).equalToZero()))
                    .toList();
        }

        private Display.Entry entry(int position, Printer printer) {
            Limit limit = limits.get(position);
            Mesh mesh = query.mesh;
            List<Formula> small = mesh.small().stream()
                    .map(variable -> printer.coefficient(mesh.ring().variable(variable)))
                    .toList();
            String side = query.ofEquations ? " = 0" : "";
            return new Display.Entry(
                    formula(limit.value(), printer).then(side),
                    Display.notes(
                            new Display.Note(
                                    "after division by",
                                    limit.scale().isOne() ? List.of() : List.of(printer.coefficient(limit.scale())),
                                    Display.Weight.ESSENTIAL),
                            new Display.Note(
                                    "depends on the ratios of",
                                    limit.dependsOnRatios() ? small : List.of(),
                                    Display.Weight.ESSENTIAL),
                            new Display.Note(
                                    "if these tend to 0", conditions(limit, printer), Display.Weight.ESSENTIAL),
                            new Display.Note(
                                    "then the limit is",
                                    limit.withoutRatios().conditions().isEmpty()
                                            ? List.of()
                                            : List.of(formula(
                                                            limit.withoutRatios()
                                                                    .value(),
                                                            printer)
                                                    .then(side)),
                                    Display.Weight.ESSENTIAL),
                            new Display.Note(
                                    "the order holds where nonzero",
                                    provisos(limit, printer),
                                    Display.Weight.ESSENTIAL),
                            new Display.Note("accurate to", accuracy(limit, printer), Display.Weight.NORMAL),
                            new Display.Note(
                                    "leading error",
                                    limit.withoutRatios().orders().isEmpty()
                                            ? List.of()
                                            : List.of(formula(
                                                    limit.withoutRatios().error(), printer)),
                                    Display.Weight.NORMAL),
                            new Display.Note(
                                    "normalised error", normalisedNote(position, printer), Display.Weight.NORMAL)));
        }
    }

    private static String summary(List<Limit> limits) {
        String orders = limits.stream()
                .map(limit -> limit.order() == 0 ? "above " + Limit.HIGHEST_ORDER : String.valueOf(limit.order()))
                .collect(Collectors.joining(", "));
        return limits.isEmpty()
                ? "no equations"
                : (limits.size() == 1 ? "limit, of order " : "limits, of orders ")
                        + orders
                        + (limits.stream().anyMatch(Limit::dependsOnRatios) ? " with the steps in a fixed ratio" : "");
    }

    private static List<Formula> accuracy(Limit limit, Printer printer) {
        return limit.withoutRatios().orders().stream().map(printer::coefficient).toList();
    }

    private static List<Formula> conditions(Limit limit, Printer printer) {
        return limit.withoutRatios().conditions().stream()
                .map(printer::coefficient)
                .toList();
    }

    private static List<Formula> provisos(Limit limit, Printer printer) {
        return printer.polynomials(limit.allProvisos());
    }
}
