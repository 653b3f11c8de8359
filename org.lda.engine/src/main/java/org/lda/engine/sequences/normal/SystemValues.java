package org.lda.engine.sequences.normal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Shift;
import org.lda.engine.parallel.Workers;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.CoefficientField;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Generator;
import org.lda.engine.sequences.terms.NormalForm;
import org.lda.engine.sequences.terms.SequenceException;

/**
 * One computation on a system of sequences. It gives the values of the system's functions at integer points, in terms
 * of those that the system leaves open. It also holds what all chambers share: the basis of the recurrences, the meter,
 * and the certificates that have been found. It is for one thread.
 */
public final class SystemValues {
    /** For a value that is this many steps away, binary splitting is faster than solving the equations one by one. */
    private static final int SPLITTING_THRESHOLD = 300;

    private final SequenceSystem system;
    private final Workers workers;
    private final Meter meter;
    private final List<Certificate> certificates = new ArrayList<>();
    private final Map<Shift, PointwiseElimination> eliminations = new HashMap<>();
    private final Map<Generator.Value, NormalForm> known = new HashMap<>();
    private @Nullable RecurrenceBasis rules;
    private boolean isSplitting;

    /** Makes a computation that uses only the calling thread. */
    public SystemValues(SequenceSystem system, Meter meter) {
        this(system, new Workers(1), meter);
    }

    public SystemValues(SequenceSystem system, Workers workers, Meter meter) {
        this.workers = workers;
        this.system = system;
        this.meter = meter;
    }

    public SequenceSystem system() {
        return system;
    }

    public CoefficientField field() {
        return system.field();
    }

    /** Returns the list in which the telescoping relations of this computation are collected. */
    List<Certificate> certificates() {
        return certificates;
    }

    public Meter meter() {
        return meter;
    }

    RecurrenceBasis rules() {
        if (rules == null) {
            rules = new RecurrenceBasis(this);
        }
        return rules;
    }

    /** Returns the normal form of a formula in the system's indices. It holds where these are large and generic. */
    public NormalForm normalForm(Formula formula) {
        Normaliser generic = Normaliser.generic(this);
        NormalForm form;
        try {
            form = generic.of(formula, system.field().identity());
        } catch (ResidueException split) {
            throw SequenceException.unsupported(
                    "depends on a residue class of an index, so it has no normal form; ask for its recurrence");
        }
        if (generic.chamber.conditions().stream()
                .anyMatch(condition -> !condition.slopes().isForward())) {
            throw SequenceException.unsupported("depends on which of the indices is larger, so it has no normal form");
        }
        return form;
    }

    /**
     * Returns the normal forms of several formulas. A value is left open only if no equation up to the last singular
     * point gives it.
     */
    public List<NormalForm> normalForms(List<Formula.Written> formulas) {
        List<NormalForm> forms = formulas.stream().map(this::quotedNormalForm).toList();
        if (forms.stream().allMatch(form -> missing(form).isEmpty())) {
            return forms;
        }
        for (Formula formula : formulas) {
            try {
                Annihilator.passSingularPoints(formula, this);
            } catch (SequenceException error) {
                // A nonlinear system has no singular points that could be found ahead.
                if (error.kind() != SequenceException.Kind.UNSUPPORTED) {
                    throw error;
                }
            }
        }
        return formulas.stream().map(this::quotedNormalForm).toList();
    }

    private NormalForm quotedNormalForm(Formula.Written formula) {
        try {
            return normalForm(formula);
        } catch (SequenceException error) {
            throw error.in(formula.text());
        }
    }

    /**
     * Returns the values at integer points that stay open in a form because initial values are missing, lowest first.
     */
    public List<NormalForm> missing(NormalForm form) {
        return form.values().stream()
                .filter(value -> value.arguments().stream().allMatch(AffineForm::isConstant))
                .sorted(PointwiseElimination.valueOrder(system))
                .map(value -> NormalForm.of(system.field(), value))
                .toList();
    }

    /**
     * Solves the system up to some steps from its start, and throws {@link SequenceException} if that shows a
     * contradiction.
     */
    public void check(int steps) {
        PointwiseElimination elimination = elimination(system.ring().noShift());
        while (elimination.levels() <= steps) {
            advance(elimination);
        }
    }

    /** Returns the number of steps from the start within which all initial values lie. */
    public int reach() {
        return IntStream.range(0, system.indices())
                .map(index -> system.fixed(call -> true, index).max().orElse(0)
                        - system.fixed(call -> true, index).min().orElse(0))
                .sum();
    }

    NormalForm of(Generator.Value value) {
        NormalForm form = known.get(value);
        if (form == null) {
            form = computed(value);
            if (form.values().isEmpty()) {
                known.put(value, form);
            }
        }
        return form;
    }

    private NormalForm computed(Generator.Value value) {
        Shift back = Shift.tabulate(
                system.indices(),
                index -> Shift.checked(Math.max(
                        0,
                        system.start(value.function(), index)
                                - value.arguments().get(index).constant())));
        PointwiseElimination elimination = elimination(back);
        long level = Shift.checked(elimination.level(value));
        if (system.indices() == 1
                && back.isNone()
                && level > elimination.levels() + SPLITTING_THRESHOLD
                && !isSplitting) {
            isSplitting = true;
            try {
                Optional<NormalForm> far = BinarySplitting.to(value, this, reach(), workers);
                if (far.isPresent()) {
                    return far.get();
                }
            } finally {
                isSplitting = false;
            }
        }
        // With several indices, or coupled functions, a value can follow from equations beyond it.
        long last = Math.max(
                level * (system.indices() == 1 ? 1 : width()) + width(),
                reach() + IntStream.range(0, back.size()).map(back::get).sum());
        NormalForm form = elimination.current(value.function(), value.arguments());
        while (elimination.levels() <= last && (!form.values().isEmpty() || elimination.levels() <= reach())) {
            advance(elimination);
            form = elimination.current(value.function(), value.arguments());
        }
        return form;
    }

    /** Adds a level. After a contradiction the elimination would hold the row 1 = 0, so it is then discarded. */
    private void advance(PointwiseElimination elimination) {
        try {
            elimination.advance();
        } catch (SequenceException error) {
            eliminations.values().remove(elimination);
            throw error;
        }
    }

    /** Returns the greatest number of steps that an equation spans along an index. */
    private int width() {
        return system.equations().stream()
                .filter(equation -> !equation.isInitial())
                .flatMapToInt(equation -> IntStream.range(0, system.indices()).map(index -> {
                    IntSummaryStatistics offsets = equation.calls().stream()
                            .mapToInt(call -> call.arguments().get(index).offset())
                            .summaryStatistics();
                    return offsets.getCount() == 0 ? 0 : offsets.getMax() - offsets.getMin();
                }))
                .reduce(1, Math::max);
    }

    private PointwiseElimination elimination(Shift back) {
        return eliminations.computeIfAbsent(back, key -> new PointwiseElimination(this, key));
    }
}
