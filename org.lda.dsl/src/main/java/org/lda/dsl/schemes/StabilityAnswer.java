package org.lda.dsl.schemes;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.Figure;
import org.lda.dsl.answers.Warning;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.formula.Tree;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.text.Codes;
import org.lda.engine.real.Condition;
import org.lda.engine.schemes.stability.Stability;
import org.lda.engine.schemes.stability.StabilityExplanation;
import org.lda.engine.schemes.stability.WaveNumber;
import org.lda.engine.schemes.text.EnumNames;

/** A verdict on stability, with its condition or its growing mode. */
record StabilityAnswer(StabilityQuery query, Stability found) implements Answer {
    /** A number that is only for orientation is printed with this many digits. */
    private static final int DIGITS = 6;

    /** A growth factor is known to about this many digits, if its root is simple. */
    private static final int DIGITS_OF_GROWTH = 10;

    @Override
    public List<Formula> values(Printer printer) {
        return boundedIf(found.reason() == Stability.Reason.CONDITION, printer);
    }

    @Override
    public Optional<String> caveat() {
        return explanation().caveat();
    }

    @Override
    public List<Warning> warnings() {
        Ambiguities text = query.written().ambiguities();
        List<Warning> warnings = new ArrayList<>(
                found.reason().verdict() == Stability.Verdict.UNSTABLE || found.reason() == Stability.Reason.CONDITION
                        ? text.warnings("make a mode grow that would not otherwise")
                        : text.warnings());
        explanation().ambiguities().forEach(sentence -> warnings.add(new Warning(Codes.AMBIGUOUS, sentence)));
        explanation().lostTerms().ifPresent(sentence -> warnings.add(new Warning(Codes.NONLINEAR, sentence)));
        return warnings;
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        Map<String, Object> fields = new HashMap<>(ImmutableMap.of(
                "value", EnumNames.of(found.verdict()),
                "reason", explanation().reasonName(),
                "groups", groups(printer)));
        if (found.isFrozen()) {
            fields.put("frozen", EnumNames.of(found.reason().verdict()));
        }
        values(printer).forEach(condition -> fields.put("condition", condition));
        exceptions(printer).forEach(condition -> fields.put("condition", condition));
        eachModeBounded(printer).forEach(condition -> fields.put("eachModeBounded", condition));
        if (explanation().isEverStable() || found.reason() == Stability.Reason.NOT_UNIFORM) {
            fields.put("commonBound", EnumNames.of(found.scope().commonBound()));
        }
        found.scope().fineGrid().ifPresent(fine -> fields.put("lowerOrder", true));
        onFineGrid(printer).forEach(condition -> fields.put("fineGridCondition", condition));
        caveat().ifPresent(caveat -> fields.put("caveat", caveat));
        vonNeumann(printer).forEach(condition -> fields.put("vonNeumann", condition));
        polynomial(printer).forEach(polynomial -> fields.put("polynomial", polynomial));
        found.mode().ifPresent(mode -> {
            fields.put(
                    "mode",
                    mode.waveNumbers().stream().map(StabilityAnswer::waveNumber).toList());
            fields.put(
                    "waveNumbers",
                    mode.waveNumbers().stream().map(WaveNumber::radians).toList());
            if (Double.isFinite(mode.factor()) && mode.groups().stream().allMatch(Double::isFinite)) {
                fields.putAll(ImmutableMap.of("growth", mode.factor(), "at", mode.groups()));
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
                                fineGridNote(printer, Display.Weight.NORMAL),
                                new Display.Note(
                                        "characteristic polynomial", polynomial(printer), Display.Weight.DETAIL)))));
        found.mode().ifPresent(mode -> entries.add(entry(mode, printer)));
        List<String> units = query.written().ambiguities().units();
        // The verdict would be false if such a parameter were meant as the imaginary unit.
        String reals = units.isEmpty() ? "" : ", with " + Display.listed(units) + " real";
        return Display.of(
                EnumNames.of(found.verdict()) + reals + ": " + explanation().summary(), entries);
    }

    @Override
    public List<Figure> figures() {
        Printer printer = query.printer();
        List<String> groups = Formula.texts(groups(printer));
        return Stream.of(
                        AmplificationCurves.of(found, groups, waveNames()).stream(),
                        StableRegion.of(found, groups, Formula.texts(values(printer))).stream(),
                        query.written().stencils().stream())
                .<Figure>flatMap(figures -> figures)
                .toList();
    }

    private StabilityExplanation explanation() {
        return new StabilityExplanation(found, query.written().scheme().ring());
    }

    private Display.Entry entry(Stability.Mode mode, Printer printer) {
        List<String> names = waveNames();
        List<Formula> groups = groups(printer);
        Phrase growth = approximate(mode.factor(), DIGITS_OF_GROWTH);
        return new Display.Entry(
                names.isEmpty()
                        ? new Phrase.Words("the only mode")
                        : Phrase.listing(IntStream.range(0, names.size())
                                .mapToObj(i -> Formula.name(names.get(i))
                                        .equalTo(waveNumber(mode.waveNumbers().get(i))))
                                .toList()),
                Display.notes(
                        new Display.Note(
                                "for example at",
                                IntStream.range(0, groups.size())
                                        .mapToObj(i -> groups.get(i)
                                                .equalTo(approximate(
                                                        mode.groups().get(i), DIGITS)))
                                        .toList(),
                                Display.Weight.ESSENTIAL),
                        new Display.Note(
                                "it grows in each step by a factor "
                                        + (growth.text().equals("1") ? "just above" : "near"),
                                found.reason() == Stability.Reason.EXPONENTIAL_GROWTH && Double.isFinite(mode.factor())
                                        ? List.of(growth)
                                        : List.of(),
                                Display.Weight.NORMAL),
                        new Display.Note(
                                found.reason() == Stability.Reason.FREE_MODE
                                        ? "no other mode grows if"
                                        : "no mode grows exponentially if",
                                vonNeumann(printer),
                                Display.Weight.ESSENTIAL),
                        new Display.Note(
                                "stable only at the exceptional values", exceptions(printer), Display.Weight.ESSENTIAL),
                        new Display.Note(
                                "each mode by itself is bounded if", eachModeBounded(printer), Display.Weight.NORMAL),
                        fineGridNote(printer, Display.Weight.ESSENTIAL)));
    }

    private List<Formula> exceptions(Printer printer) {
        return boundedIf(explanation().hasExceptions(), printer);
    }

    private List<Formula> eachModeBounded(Printer printer) {
        return boundedIf(found.reason() == Stability.Reason.NOT_UNIFORM, printer);
    }

    private List<Formula> boundedIf(boolean applies, Printer printer) {
        return found
                .bounded()
                .filter(range -> applies)
                .flatMap(range -> condition(range.condition(), found.groups(), printer))
                .stream()
                .toList();
    }

    private Display.Note fineGridNote(Printer printer, Display.Weight weight) {
        return new Display.Note(
                found.scope().fineGrid().map(explanation()::shrinking).orElse("")
                        + ", no factor stays outside the unit circle if",
                onFineGrid(printer),
                weight);
    }

    private List<Formula> onFineGrid(Printer printer) {
        return found
                .scope()
                .fineGrid()
                .flatMap(fine -> condition(fine.condition().withoutThinParts(), fine.groups(), printer))
                .stream()
                .toList();
    }

    private List<String> waveNames() {
        return query.written().scheme().ring().indices().stream()
                .skip(1)
                .map(index -> "k_" + index)
                .toList();
    }

    private List<Formula> groups(Printer printer) {
        return found.groups().stream()
                .map(group -> printer.coefficient(group.value()))
                .toList();
    }

    /** Returns the rounded ends of the range, but only where the condition is nonlinear and so does not show them. */
    private List<Phrase> edges() {
        return found.bounded().stream()
                .filter(range -> range.condition().alternatives().stream()
                        .flatMap(List::stream)
                        .anyMatch(each -> each.polynomial().degree(0) > 1))
                .flatMap(range -> range.edges().stream())
                .map(edge -> approximate(edge, DIGITS))
                .toList();
    }

    private List<Formula> vonNeumann(Printer printer) {
        return found
                .vonNeumann()
                .flatMap(range -> condition(range.condition().withoutThinParts(), found.groups(), printer))
                .stream()
                .toList();
    }

    private static Optional<Formula> condition(Condition whole, List<Stability.Group> groups, Printer printer) {
        return Optional.of(whole)
                .filter(condition -> !condition.isNever() && !condition.isAlways())
                .map(printer.conditions(
                                groups.stream().map(Stability.Group::value).toList())
                        .withPositive(i -> groups.get(i).isPositive())::of);
    }

    private List<Formula> polynomial(Printer printer) {
        return found
                .amplification()
                .flatMap(amplification -> amplification.operator(
                        found.groups().stream().map(Stability.Group::value).toList(),
                        Stability.ringOfGroups(query.written().scheme().ring())))
                .map(operator -> printer.operators(query.operators()).on(0, operator))
                .stream()
                .toList();
    }

    private static Phrase waveNumber(WaveNumber wave) {
        return wave.ofPi().<Phrase>map(StabilityAnswer::timesPi).orElseGet(() -> approximate(wave.radians(), DIGITS));
    }

    private static Formula timesPi(BigFraction share) {
        BigInteger above = share.getNumerator();
        BigInteger below = share.getDenominator();
        Tree multiple = new Tree.Product(Tree.withNumber(above.abs(), List.of(new Tree.Name("pi"))));
        return above.signum() == 0
                ? Formula.of(0)
                : new Formula(
                        Tree.signed(
                                above.signum() < 0,
                                below.equals(BigInteger.ONE)
                                        ? multiple
                                        : new Tree.Quotient(multiple, Tree.integer(below))),
                        point -> point.field().times(point.number(share), point.symbol("pi")));
    }

    private static Phrase approximate(double value, int digits) {
        return Double.isFinite(value)
                ? Formula.of(new BigDecimal(rounded(value, digits)))
                : new Phrase.Words(String.valueOf(value));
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
