package org.lda.engine.sequences.normal;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lda.engine.sequences.terms.AffineForm;
import org.lda.engine.sequences.terms.CoefficientField;

/**
 * A chamber of a hyperplane arrangement: a part of the integer lattice in which each affine form has one sign. For
 * example, binomial(n, k) has one formula in the chamber 0 ≤ k ≤ n and another in the chamber k > n.
 *
 * <p>The hyperplanes are not known in advance, so a chamber is given by a point far out in it. The point's last
 * variable lies just above one hyperplane, on which that variable is a linear form in the others: further above it than
 * any constant, but below every hyperplane that lies higher. Each affine form has a sign at that point. Code that
 * relies on a sign records it as a condition, and its result then holds at every integer point that meets the recorded
 * conditions.
 */
final class Chamber {
    /** A result that holds wherever none of the affine forms in its conditions is negative. */
    record Conditional<T>(T value, List<AffineForm> conditions) {}

    private final @Nullable Chamber parent;
    private final AffineForm hyperplane;

    /** The number of integer variables that are free in the chamber. */
    final int dimension;

    private Inequalities conditions = new Inequalities();

    private Chamber(@Nullable Chamber parent, AffineForm hyperplane) {
        this.parent = parent;
        this.hyperplane = hyperplane;
        this.dimension = parent == null ? 0 : parent.dimension + 1;
    }

    /** Returns the chamber without variables, in which every affine form is a number. */
    static Chamber point(CoefficientField field) {
        return new Chamber(null, field.affine(0));
    }

    /** Returns the chamber with one more variable, which lies just above the given form in the present ones. */
    Chamber above(AffineForm newHyperplane) {
        return new Chamber(this, newHyperplane);
    }

    /**
     * Returns the sign that a form has far out in the chamber, whatever its constant term. It is 0 for a constant form.
     */
    int direction(AffineForm form) {
        if (parent == null) {
            return 0;
        }
        int along = parent.direction(form.with(dimension - 1, hyperplane));
        return along != 0 ? along : Integer.signum(form.slope(dimension - 1));
    }

    /** Decides whether a form is at least 0 in the chamber, and records the answer as a condition. */
    boolean isNonnegative(AffineForm form) {
        boolean holds = form.isConstant() ? form.constant() >= 0 : direction(form) > 0;
        require(holds ? form : form.times(-1).plus(-1));
        return holds;
    }

    /** Records the condition that a form is not negative. That must be true far out in the chamber. */
    void require(AffineForm form) {
        if (form.isConstant() ? form.constant() < 0 : direction(form) <= 0) {
            throw new IllegalStateException("A condition fails in its own chamber: " + form);
        }
        if (!form.isConstant()) {
            conditions.add(form);
        }
    }

    /** Records the condition that a form, which must not be constant, stays strictly on its side of zero. */
    void avoid(AffineForm form) {
        require(form.times(direction(form)).plus(-1));
    }

    /** Does some work, and returns the conditions that it needs beside its result instead of recording them. */
    <T> Conditional<T> withOwnConditions(Supplier<T> work) {
        Inequalities outer = conditions;
        conditions = new Inequalities();
        try {
            T value = work.get();
            return new Conditional<>(value, conditions.forms());
        } finally {
            conditions = outer;
        }
    }

    /** Records the conditions of a result, and returns its value. */
    <T> T assuming(Conditional<T> result) {
        result.conditions.forEach(conditions::add);
        return result.value;
    }

    /** Does the work only once for each key, but records its conditions each time. */
    <K, T> T cached(Map<K, Conditional<T>> cache, K key, Supplier<T> work) {
        Conditional<T> known = cache.get(key);
        if (known == null) {
            known = withOwnConditions(work);
            cache.put(key, known);
        }
        return assuming(known);
    }

    /** Returns the conditions that have been recorded so far. */
    List<AffineForm> conditions() {
        return conditions.forms();
    }
}
