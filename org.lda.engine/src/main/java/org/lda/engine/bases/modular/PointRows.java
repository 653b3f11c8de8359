package org.lda.engine.bases.modular;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.involutive.Presentation;
import org.lda.engine.involutive.Rows;

/**
 * Rows at one point modulo a prime. Numbers cannot be shifted, so a row keeps its derivation: its shift is the same
 * derivation from shifted rows, down to the input equations, which are evaluated at the shifted point.
 */
final class PointRows implements Rows<PointRows.View> {
    /** A derived equation, shifted. */
    record View(Derivation derivation, Shift exponents) {}

    final Eliminator eliminator;
    private final Presentation presentation;
    private final Direction direction;

    /** 1 for each index that some coefficient of the system holds. */
    private final Shift relevant;

    PointRows(Presentation presentation, Shift relevant, Eliminator eliminator) {
        this.presentation = presentation;
        this.direction = presentation.direction();
        this.relevant = relevant;
        this.eliminator = eliminator;
    }

    @Override
    public View equation(LinearPolynomial nonzero) {
        View input = input(nonzero, false);
        TracedRow row = numbers(input);
        return derived(eliminator.repeat(row, List.of(), row.columns), input, List.of());
    }

    @Override
    public View labelled(LinearPolynomial nonzero) {
        return input(nonzero, true);
    }

    @Override
    public List<Monomial> monomials(View row) {
        int[] columns = numbers(row).columns;
        return new AbstractList<>() {
            @Override
            public Monomial get(int position) {
                return eliminator.columns.monomial(columns[position]);
            }

            @Override
            public int size() {
                return columns.length;
            }
        };
    }

    @Override
    public View shifted(View row, Shift exponents) {
        return new View(row.derivation, row.exponents.plus(exponents));
    }

    @Override
    public View reduce(View row, int start, Function<Monomial, @Nullable View> reducers) {
        List<View> used = new ArrayList<>();
        TracedRow source = numbers(row);
        TracedRow result = eliminator.reduce(source, start, Integer.MAX_VALUE, column -> {
            View reducer = reducers.apply(eliminator.columns.monomial(column));
            if (reducer == null) {
                return null;
            }
            used.add(reducer);
            return numbers(reducer);
        });
        return used.isEmpty() && source.columns[0] != Columns.LABEL ? row : derived(result, row, used);
    }

    @Override
    public boolean mayChange(View row, Shift exponents) {
        return !effect(exponents).isNone();
    }

    /** Where shifts change the numbers, a reduced tail deepens the derivation that every shift must repeat. */
    @Override
    public boolean wantsReducedTails() {
        return relevant.isNone();
    }

    TracedRow numbers(View view) {
        Derivation derivation = view.derivation;
        TracedRow row = derivation.shifts.get(view.exponents);
        if (row == null) {
            row = derive(derivation, view.exponents);
            derivation.shifts.put(view.exponents, row);
        }
        return row;
    }

    private TracedRow derive(Derivation derivation, Shift exponents) {
        int[] columns = eliminator.columns.shifted(derivation.base.columns, exponents);
        Shift steps = effect(exponents);
        Shift equivalent = direction.encode(steps);
        if (!equivalent.equals(exponents)) {
            TracedRow original = numbers(new View(derivation, equivalent));
            return new TracedRow(columns, original.values, new TracedRow.Alias(original));
        }
        if (derivation.base.origin instanceof TracedRow.Input input) {
            return eliminator.input(input.template(), steps, columns);
        }
        List<TracedRow> parents = new ArrayList<>();
        for (View parent : derivation.parents) {
            parents.add(numbers(shifted(parent, exponents)));
        }
        return eliminator.repeat(parents.get(0), parents.subList(1, parents.size()), columns);
    }

    /** The steps of a shift along the indices that matter. */
    private Shift effect(Shift exponents) {
        Shift steps = direction.decode(exponents);
        return Shift.tabulate(steps.size(), index -> steps.get(index) * relevant.get(index));
    }

    private View input(LinearPolynomial polynomial, boolean isLabelled) {
        SymbolicRow template = new SymbolicRow(polynomial, isLabelled, presentation.ranking(), eliminator.field);
        int[] columns =
                template.monomials.stream().mapToInt(eliminator.columns::of).toArray();
        columns[0] = isLabelled ? Columns.LABEL : columns[0];
        return unshifted(new Derivation(eliminator.input(template, Shift.none(relevant.size()), columns), List.of()));
    }

    private View derived(TracedRow row, View source, List<View> reducers) {
        List<View> parents = new ArrayList<>(List.of(source));
        parents.addAll(reducers);
        return unshifted(new Derivation(row, parents));
    }

    private View unshifted(Derivation derivation) {
        Shift none = direction.encode(Shift.none(relevant.size()));
        derivation.shifts.put(none, derivation.base);
        return new View(derivation, none);
    }

    /** The parents are the source and then the reducers. */
    static final class Derivation {
        private final TracedRow base;
        private final List<View> parents;
        private final Map<Shift, TracedRow> shifts = new HashMap<>();

        private Derivation(TracedRow base, List<View> parents) {
            this.base = base;
            this.parents = parents;
        }
    }
}
