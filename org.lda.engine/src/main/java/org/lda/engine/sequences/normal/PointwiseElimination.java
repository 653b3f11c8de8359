package org.lda.engine.sequences.normal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.AffineMap;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/**
 * Computes values of a system's functions by writing its equations at integer points, in order of their distance (the
 * level) from the start, into one Gaussian elimination. An equation holds wherever it has a value and its functions
 * have started. No equation is solved for its leading term in advance. So where a leading coefficient vanishes, the
 * equation simply becomes a condition on the earlier values, and the next value stays open.
 */
final class PointwiseElimination {
    private static final int MOST_EQUATIONS = 500_000;

    private final SequenceSystem system;
    private final CoefficientField field;
    private final Normaliser point;

    /** The number of steps, along each index, by which the functions are continued before their starts. */
    private final Shift back;

    private final Echelon<Term, Coefficient> echelon;
    private final List<Shift> origins;
    private int levels;
    private int count;

    PointwiseElimination(SystemValues values, Shift back) {
        this.system = values.system();
        this.field = system.field();
        this.point = new Normaliser(values, Chamber.point(field), false);
        this.back = back;
        Comparator<Generator.Value> order = valueOrder(system);
        Map<Term, Integer> seen = new HashMap<>();
        Comparator<Term> byValue =
                Comparator.comparing(term -> term.values().max(order).orElse(null), Comparator.nullsFirst(order));
        echelon = new Echelon<>(
                byValue.thenComparing(term -> !isPlain(term))
                        .thenComparing(term -> seen.computeIfAbsent(term, key -> seen.size())),
                new RationalFunctions(system.field().size()));
        origins = system.equations().stream()
                .map(equation -> Shift.tabulate(system.indices(), index -> origin(equation, index)))
                .toList();
    }

    /**
     * Orders the values so that the highest is the one to solve for. The values that stay open are then those of
     * sources, and those nearest to the start.
     */
    static Comparator<Generator.Value> valueOrder(SequenceSystem system) {
        return Comparator.<Generator.Value, Boolean>comparing(value -> system.isUnknown(value.function()))
                .thenComparingLong(value -> IntStream.range(0, system.indices())
                        .mapToLong(index -> Math.max(
                                0,
                                system.start(value.function(), index)
                                        - value.arguments().get(index).constant()))
                        .sum())
                .thenComparingLong(value -> value.arguments().stream()
                        .mapToLong(AffineForm::constant)
                        .sum())
                .thenComparing(
                        value -> value.arguments().stream()
                                .mapToLong(AffineForm::constant)
                                .toArray(),
                        Arrays::compare)
                .thenComparingInt(value -> -value.function());
    }

    /** Whether a term is a single value of a function, so that an equation can be solved for it. */
    private static boolean isPlain(Term term) {
        return term.powers().size() == 1
                && term.powers().containsValue(1)
                && term.values().findAny().isPresent();
    }

    /**
     * Returns the least value of an index at which an equation holds. In an equation for boundary values, the index
     * itself must have reached the start too.
     */
    private int origin(SequenceSystem.Equation equation, int index) {
        return equation.calls().stream()
                .filter(call -> !call.arguments().get(index).isFixed())
                .mapToInt(call -> {
                    int offset = call.arguments().get(index).offset();
                    return system.start(call.function(), index)
                            - back.get(index)
                            - (equation.isInitial() ? Math.min(0, offset) : offset);
                })
                .max()
                .orElse(0);
    }

    /** Returns the number of steps from the start to a value. */
    long level(Generator.Value value) {
        return IntStream.range(0, system.indices())
                .mapToLong(index -> value.arguments().get(index).constant()
                        - system.start(value.function(), index)
                        + back.get(index))
                .sum();
    }

    int levels() {
        return levels;
    }

    /** Returns a value as far as the equations that have been added so far determine it. */
    NormalForm current(int function, List<AffineForm> arguments) {
        return new NormalForm(
                field, echelon.reduce(Map.of(Term.of(new Generator.Value(function, arguments)), field.number(1))));
    }

    /**
     * Adds an equation at every point that lies {@code steps} steps beyond {@code at}, where only the indices from
     * {@code index} on may move.
     */
    void advance() {
        for (boolean isInitial : List.of(true, false)) {
            for (int i = 0; i < origins.size(); i++) {
                if (system.equations().get(i).isInitial() == isInitial) {
                    spread(system.equations().get(i), origins.get(i), 0, levels);
                }
            }
        }
        levels++;
    }

    /** Adds the equation at all points that lie so many steps further along the indices from the given one on. */
    private void spread(SequenceSystem.Equation equation, Shift at, int index, int steps) {
        if (index == system.indices()) {
            if (steps == 0) {
                add(equation, at);
            }
            return;
        }
        int most = equation.runsAlong(index) ? steps : 0;
        for (int own = index == system.indices() - 1 ? most : 0; own <= most; own++) {
            spread(equation, at.with(index, at.get(index) + own), index + 1, steps - own);
        }
    }

    private void add(SequenceSystem.Equation equation, Shift at) {
        point.values.meter().checkCancelled();
        if (++count > MOST_EQUATIONS) {
            throw new LimitExceededException(
                    "This value takes more equations than the limit of " + MOST_EQUATIONS + ".");
        }
        AffineMap substitution = new AffineMap(IntStream.range(0, field.integers())
                .mapToObj(i -> field.affine(i < at.size() ? at.get(i) : 0))
                .toList());
        NormalForm row;
        try {
            row = point.of(equation.formula(), substitution, this::current).map(Coefficient::expandedIfCheap);
        } catch (SequenceException error) {
            if (error.kind() == SequenceException.Kind.UNDEFINED
                    && IntStream.range(0, at.size()).anyMatch(equation::runsAlong)) {
                return;
            }
            throw error.in(equation.text());
        }
        NavigableMap<Term, Coefficient> rest = echelon.add(row.terms());
        if (!rest.isEmpty() && !isPlain(rest.lastKey())) {
            String where = IntStream.range(0, at.size())
                    .filter(equation::runsAlong)
                    .mapToObj(index -> system.ring().indices().get(index) + " = " + at.get(index))
                    .collect(Collectors.joining(", "));
            String there = where.isEmpty() ? "" : " at " + where;
            throw rest.lastKey().values().findAny().isEmpty()
                    ? new SequenceException(
                            back.isNone() ? SequenceException.Kind.CONTRADICTORY : SequenceException.Kind.UNREACHABLE,
                            equation.text(),
                            "contradicts the initial values and the other equations" + there
                                    + (back.isNone() ? "" : ", so the sequence cannot be continued back so far"))
                    : new SequenceException(
                            SequenceException.Kind.UNSUPPORTED,
                            equation.text(),
                            "is not linear in "
                                    + system.text(rest.lastKey()
                                            .values()
                                            .max(valueOrder(system))
                                            .orElseThrow()) + there
                                    + ", once the missing values are left open, so it does not give that value. Give the initial values that come before it");
        }
    }
}
