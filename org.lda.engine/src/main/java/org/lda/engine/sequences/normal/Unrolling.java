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
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Place;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;
import org.lda.engine.sequences.terms.Term;

/**
 * A system's equations at integer points, level by level from its start, in one elimination. An equation holds wherever
 * it has a value and its functions have started. Nothing is solved for in advance, so a leading coefficient that
 * vanishes just leaves a condition on the earlier values, and a value that is missing.
 */
final class Unrolling {
    private static final int MOST_EQUATIONS = 500_000;

    private final SequenceSystem system;
    private final Scalars scalars;
    private final Normaliser point;

    /** How far before their starts the functions are continued. */
    private final Shift back;

    private final Echelon<Term, Coefficient> echelon;
    private final List<Shift> origins;
    private int levels;
    private int count;

    Unrolling(Context context, Shift back) {
        this.system = context.values().system();
        this.scalars = system.scalars();
        this.point = new Normaliser(context, Region.point(scalars), false);
        this.back = back;
        Comparator<Atom.Value> values = valueOrder(system);
        Map<Term, Integer> seen = new HashMap<>();
        Comparator<Term> byValue =
                Comparator.comparing(term -> term.values().max(values).orElse(null), Comparator.nullsFirst(values));
        echelon = new Echelon<>(
                byValue.thenComparing(term -> !isPlain(term))
                        .thenComparing(term -> seen.computeIfAbsent(term, key -> seen.size())),
                new RationalFunctions(system.scalars().size()));
        origins = system.equations().stream()
                .map(equation -> Shift.tabulate(system.indices(), index -> origin(equation, index)))
                .toList();
    }

    /** What is highest is solved for. So the values that stay open are those of sources, and the first ones. */
    static Comparator<Atom.Value> valueOrder(SequenceSystem system) {
        return Comparator.<Atom.Value, Boolean>comparing(value -> value.function() < system.unknowns())
                .thenComparingLong(value -> IntStream.range(0, system.indices())
                        .mapToLong(index -> Math.max(
                                0,
                                system.start(value.function(), index)
                                        - value.arguments().get(index).constant()))
                        .sum())
                .thenComparingLong(value ->
                        value.arguments().stream().mapToLong(Affine::constant).sum())
                .thenComparing(
                        value -> value.arguments().stream()
                                .mapToLong(Affine::constant)
                                .toArray(),
                        Arrays::compare)
                .thenComparingInt(value -> -value.function());
    }

    private static boolean isPlain(Term term) {
        return term.powers().size() == 1
                && term.powers().containsValue(1)
                && term.values().findAny().isPresent();
    }

    /** The least value of an index at which an equation holds. In one for boundary values the index itself must have started. */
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

    /** The number of steps from the start. */
    long level(Atom.Value value) {
        return IntStream.range(0, system.indices())
                .mapToLong(index -> value.arguments().get(index).constant()
                        - system.start(value.function(), index)
                        + back.get(index))
                .sum();
    }

    int levels() {
        return levels;
    }

    /** By the equations so far. */
    Form current(int function, List<Affine> arguments) {
        return new Form(
                scalars, echelon.reduce(Map.of(Term.of(new Atom.Value(function, arguments)), scalars.number(1))));
    }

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
        point.context.meter().checkCancelled();
        if (++count > MOST_EQUATIONS) {
            throw new LimitExceededException(
                    "This value takes more equations than the limit of " + MOST_EQUATIONS + ".");
        }
        Place place = new Place(IntStream.range(0, scalars.integers())
                .mapToObj(i -> scalars.affine(i < at.size() ? at.get(i) : 0))
                .toList());
        Form row;
        try {
            row = point.of(equation.formula(), place, this::current).map(Coefficient::expandedIfCheap);
        } catch (SequenceException fault) {
            if (fault.kind() == SequenceException.Kind.UNDEFINED
                    && IntStream.range(0, at.size()).anyMatch(equation::runsAlong)) {
                return;
            }
            throw fault.in(equation.text());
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
