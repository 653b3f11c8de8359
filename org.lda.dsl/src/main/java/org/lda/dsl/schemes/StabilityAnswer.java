package org.lda.dsl.schemes;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.notation.Notation;
import org.lda.dsl.notation.Printer;
import org.lda.engine.real.Condition;
import org.lda.engine.schemes.stability.Stability;
import org.lda.engine.schemes.stability.WaveNumber;

/** A verdict on stability, with its condition or its growing mode. */
record StabilityAnswer(StabilityQuery query, Stability found) implements Answer {
    /** Of a number that is only for orientation. */
    private static final int DIGITS = 6;

    /** A growth is known to about so many, if its root is simple. */
    private static final int DIGITS_OF_GROWTH = 10;

    @Override
    public List<String> values(Printer printer) {
        return found
                .bounded()
                .filter(range -> found.reason() == Stability.Reason.CONDITION)
                .flatMap(range -> condition(range.condition(), printer))
                .stream()
                .toList();
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        Map<String, Object> fields = new HashMap<>(Map.of(
                "value", Words.of(found.verdict()),
                "reason", found.isFrozen() ? "frozen" : Words.of(found.reason()),
                "groups", groups(printer)));
        if (found.isFrozen()) {
            fields.put("frozen", Words.of(found.reason().verdict()));
        }
        values(printer).forEach(condition -> fields.put("condition", condition));
        vonNeumann(printer).forEach(condition -> fields.put("vonNeumann", condition));
        polynomial(printer).forEach(polynomial -> fields.put("polynomial", polynomial));
        found.mode().ifPresent(mode -> {
            fields.put(
                    "mode",
                    mode.waveNumbers().stream()
                            .map(wave -> waveNumber(wave, Notation.TEXT))
                            .toList());
            fields.put(
                    "waveNumbers",
                    mode.waveNumbers().stream().map(WaveNumber::radians).toList());
            if (Double.isFinite(mode.factor()) && mode.groups().stream().allMatch(Double::isFinite)) {
                fields.putAll(Map.of("growth", mode.factor(), "at", mode.groups()));
            }
        });
        return fields;
    }

    @Override
    public Display display(Printer printer) {
        List<Display.Entry> entries = new ArrayList<>();
        values(printer)
                .forEach(condition -> entries.add(new Display.Entry(
                        condition,
                        Display.notes(
                                new Display.Note("the range ends near", edges(), Display.Weight.NORMAL),
                                new Display.Note(
                                        "no mode grows exponentially if", vonNeumann(printer), Display.Weight.NORMAL),
                                new Display.Note(
                                        "characteristic polynomial", polynomial(printer), Display.Weight.DETAIL)))));
        found.mode().ifPresent(mode -> entries.add(entry(mode, printer)));
        String opening = !found.isFrozen()
                ? Words.of(found.verdict()) + ": "
                : "undecided: the scheme is nonlinear or its coefficients vary; with them frozen"
                        + (dependsOnAnIndex(printer) ? " (an index counts grid points, and is no coordinate)" : "")
                        + (query.steps().isEmpty() || found.reason() != Stability.Reason.CONDITION ? ", " : " and ");
        return Display.of(opening + reason(), entries);
    }

    /** In limits and modified equations, the same name is the index times its step. */
    private boolean dependsOnAnIndex(Printer printer) {
        return !query.steps().isEmpty()
                && groups(printer).stream()
                        .flatMap(group -> Pattern.compile("[\\p{L}\\p{N}_]+")
                                .matcher(group)
                                .results())
                        .map(MatchResult::group)
                        .anyMatch(query.written().scheme().ring().indices()::contains);
    }

    @Override
    public List<Figure> figures() {
        Printer printer = query.printer();
        return Stream.of(
                        AmplificationCurves.of(found, groups(printer), waveNames()).stream(),
                        StableRegion.of(found, groups(printer), values(printer)).stream(),
                        query.written().stencils().stream())
                .<Figure>flatMap(figures -> figures)
                .toList();
    }

    private String reason() {
        boolean hasSteps = !query.steps().isEmpty();
        String always = found.groups().isEmpty()
                ? ""
                : hasSteps ? ", for all parameters and positive steps" : ", for all parameters";
        return switch (found.reason()) {
            case BOUNDED -> "every Fourier mode stays bounded" + always;
            case CONDITION -> (hasSteps ? "with positive steps, " : "") + "stable in exactly this range";
            case EXPONENTIAL_GROWTH -> "a mode grows exponentially" + always;
            case REPEATED_ROOT ->
                "an amplification factor on the unit circle is repeated, so its mode grows as a power"
                        + (found.groups().isEmpty()
                                ? ", though none grows exponentially"
                                : ", wherever none grows exponentially");
            case FREE_MODE ->
                "the scheme leaves a mode free, as it may a constant pressure"
                        + (found.groups().isEmpty() ? "; none of the others grows" : "");
            case NOT_SQUARE -> "the analysis needs as many independent equations as unknowns";
            case NO_CONSTANT_STATE -> "the scheme divides by zero on a constant state";
            case BUDGET ->
                "the analysis is beyond the limit of " + Stability.BUDGET
                        + " products of terms; 'set' some parameters to numbers";
        };
    }

    private Display.Entry entry(Stability.Mode mode, Printer printer) {
        Notation notation = printer.notation();
        List<String> names = waveNames();
        List<String> groups = groups(printer);
        String growth = rounded(mode.factor(), DIGITS_OF_GROWTH);
        return new Display.Entry(
                names.isEmpty()
                        ? printer.words("the only mode").strip()
                        : IntStream.range(0, names.size())
                                .mapToObj(i -> notation.name(names.get(i)) + " = "
                                        + waveNumber(mode.waveNumbers().get(i), notation))
                                .collect(Collectors.joining(", ")),
                Display.notes(
                        new Display.Note(
                                "for example at",
                                IntStream.range(0, groups.size())
                                        .mapToObj(i -> groups.get(i) + " = "
                                                + rounded(mode.groups().get(i), DIGITS))
                                        .toList(),
                                Display.Weight.ESSENTIAL),
                        new Display.Note(
                                "it grows in each step by a factor " + (growth.equals("1") ? "just above" : "near"),
                                found.reason() == Stability.Reason.EXPONENTIAL_GROWTH && Double.isFinite(mode.factor())
                                        ? List.of(growth)
                                        : List.of(),
                                Display.Weight.NORMAL),
                        new Display.Note(
                                found.reason() == Stability.Reason.FREE_MODE
                                        ? "no other mode grows if"
                                        : "no mode grows exponentially if",
                                vonNeumann(printer),
                                Display.Weight.ESSENTIAL)));
    }

    private List<String> waveNames() {
        return query.written().scheme().ring().indices().stream()
                .skip(1)
                .map(index -> "k_" + index)
                .toList();
    }

    private List<String> groups(Printer printer) {
        return found.groups().stream()
                .map(group -> printer.coefficient(group.value()))
                .toList();
    }

    /** Only where the condition does not show them. */
    private List<String> edges() {
        return found.bounded().stream()
                .filter(range -> range.condition().alternatives().stream()
                        .flatMap(List::stream)
                        .anyMatch(each -> each.polynomial().degree(0) > 1))
                .flatMap(range -> range.edges().stream())
                .map(edge -> rounded(edge, DIGITS))
                .toList();
    }

    private List<String> vonNeumann(Printer printer) {
        return found.vonNeumann().flatMap(range -> condition(range.condition().withoutThinParts(), printer)).stream()
                .toList();
    }

    private Optional<String> condition(Condition whole, Printer printer) {
        return Optional.of(whole)
                .filter(condition -> !condition.isNever()
                        && condition.alternatives().stream().noneMatch(List::isEmpty))
                .map(printer.conditions(
                        found.groups().stream().map(Stability.Group::value).toList())::of);
    }

    private List<String> polynomial(Printer printer) {
        return found
                .amplification()
                .flatMap(amplification -> amplification.operator(
                        found.groups().stream().map(Stability.Group::value).toList(),
                        Stability.ringOfGroups(query.written().scheme().ring())))
                .map(operator -> printer.operators(query.operators()).on(0, operator))
                .stream()
                .toList();
    }

    private static String waveNumber(WaveNumber wave, Notation notation) {
        return wave.ofPi()
                .map(share -> share.equals(BigFraction.ZERO)
                        ? "0"
                        : (share.getNumerator().signum() < 0 ? "-" : "")
                                + multiple(share.abs(), notation.name("pi"), notation))
                .orElseGet(() -> rounded(wave.radians(), DIGITS));
    }

    private static String multiple(BigFraction share, String name, Notation notation) {
        String above = share.getNumerator().equals(BigInteger.ONE)
                ? name
                : notation.product(List.of(share.getNumerator().toString(), name));
        return share.getDenominator().equals(BigInteger.ONE)
                ? above
                : notation.fraction(above, List.of(share.getDenominator().toString()));
    }

    static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }
}
