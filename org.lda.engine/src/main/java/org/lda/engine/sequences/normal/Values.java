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
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Atom;
import org.lda.engine.sequences.terms.Form;
import org.lda.engine.sequences.terms.Formula;
import org.lda.engine.sequences.terms.Scalars;
import org.lda.engine.sequences.terms.SequenceException;

/** The values of a system's functions at integer points, in terms of those that the system leaves open. */
public final class Values {
    /** From this many steps on, it pays to multiply the recurrence's matrices instead. */
    private static final int FAR = 300;

    private final SequenceSystem system;
    private final Workers workers;
    private final Meter meter;
    private final List<Certificate> certificates = new ArrayList<>();
    private final Map<Shift, Unrolling> unrollings = new HashMap<>();
    private final Map<Atom.Value, Form> known = new HashMap<>();
    private @Nullable Rules rules;
    private boolean isSplitting;

    /** On the calling thread alone. */
    public Values(SequenceSystem system, Meter meter) {
        this(system, new Workers(1), meter);
    }

    public Values(SequenceSystem system, Workers workers, Meter meter) {
        this.workers = workers;
        this.system = system;
        this.meter = meter;
    }

    public SequenceSystem system() {
        return system;
    }

    public Scalars scalars() {
        return system.scalars();
    }

    /** Returns the list in which the telescoping relations of this computation are collected. */
    List<Certificate> certificates() {
        return certificates;
    }

    public Meter meter() {
        return meter;
    }

    Rules rules() {
        if (rules == null) {
            rules = new Rules(this);
        }
        return rules;
    }

    /** Of a formula in the ring's indices, which holds where they are large and generic. */
    public Form normalForm(Formula formula) {
        Normaliser generic = Normaliser.generic(this);
        Form form;
        try {
            form = generic.of(formula, system.scalars().identity());
        } catch (ResidueException split) {
            throw SequenceException.unsupported(
                    "depends on a residue class of an index, so it has no normal form; ask for its recurrence");
        }
        if (generic.region.conditions().stream()
                .anyMatch(condition -> !condition.slopes().isForward())) {
            throw SequenceException.unsupported("depends on which of the indices is larger, so it has no normal form");
        }
        return form;
    }

    /** The same for several. A value counts as missing only if no equation up to the last singular point gives it. */
    public List<Form> normalForms(List<Formula.Written> formulas) {
        List<Form> forms = formulas.stream().map(this::quotedNormalForm).toList();
        if (forms.stream().allMatch(form -> missing(form).isEmpty())) {
            return forms;
        }
        for (Formula formula : formulas) {
            try {
                Annihilator.passSingularPoints(formula, this);
            } catch (SequenceException fault) {
                // A nonlinear system has no singular points that could be found ahead.
                if (fault.kind() != SequenceException.Kind.UNSUPPORTED) {
                    throw fault;
                }
            }
        }
        return formulas.stream().map(this::quotedNormalForm).toList();
    }

    private Form quotedNormalForm(Formula.Written formula) {
        try {
            return normalForm(formula);
        } catch (SequenceException fault) {
            throw fault.in(formula.text());
        }
    }

    /** The values at integers that a form holds for want of initial values, lowest first. */
    public List<Form> missing(Form form) {
        return form.values().stream()
                .filter(value -> value.arguments().stream().allMatch(Affine::isConstant))
                .sorted(Unrolling.valueOrder(system))
                .map(value -> Form.of(system.scalars(), value))
                .toList();
    }

    /** Throws {@link SequenceException} if the equations among the initial values, or up to some steps from the start, contradict them. */
    public void check(int steps) {
        Unrolling unrolling = unrolling(system.ring().noShift());
        while (unrolling.levels() <= steps) {
            advance(unrolling);
        }
    }

    /** The number of steps from the start within which all initial values lie. */
    public int reach() {
        return IntStream.range(0, system.indices())
                .map(index -> system.fixed(call -> true, index).max().orElse(0)
                        - system.fixed(call -> true, index).min().orElse(0))
                .sum();
    }

    Form of(Atom.Value value) {
        Form form = known.get(value);
        if (form == null) {
            form = computed(value);
            if (form.values().isEmpty()) {
                known.put(value, form);
            }
        }
        return form;
    }

    private Form computed(Atom.Value value) {
        Shift back = Shift.tabulate(
                system.indices(),
                index -> Shift.checked(Math.max(
                        0,
                        system.start(value.function(), index)
                                - value.arguments().get(index).constant())));
        Unrolling unrolling = unrolling(back);
        long level = Shift.checked(unrolling.level(value));
        if (system.indices() == 1 && back.isNone() && level > unrolling.levels() + FAR && !isSplitting) {
            isSplitting = true;
            try {
                Optional<Form> far = BinarySplitting.to(value, this, reach(), workers);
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
        Form form = unrolling.current(value.function(), value.arguments());
        while (unrolling.levels() <= last && (!form.values().isEmpty() || unrolling.levels() <= reach())) {
            advance(unrolling);
            form = unrolling.current(value.function(), value.arguments());
        }
        return form;
    }

    /** After a contradiction the elimination would take 1 for 0, so it is never used again. */
    private void advance(Unrolling unrolling) {
        try {
            unrolling.advance();
        } catch (SequenceException fault) {
            unrollings.values().remove(unrolling);
            throw fault;
        }
    }

    /** The most steps that an equation spans along an index. */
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

    private Unrolling unrolling(Shift back) {
        return unrollings.computeIfAbsent(back, key -> new Unrolling(this, key));
    }
}
