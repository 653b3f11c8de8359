package org.lda.engine.sequences.normal;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lda.engine.sequences.terms.Affine;
import org.lda.engine.sequences.terms.Scalars;

/**
 * A part of the lattice, given by a point far out in it. Its last variable lies just above a wall, which is a linear form
 * in the others: further above than any constant, and less far than any other wall. So each linear form has a sign there.
 * Whoever relies on a sign records a condition, and a result then holds at every integer point that meets its conditions.
 */
final class Region {
    record Conditional<T>(T value, List<Affine> conditions) {}

    private final @Nullable Region parent;
    private final Affine wall;

    /** The number of its variables. */
    final int dimension;

    private Conditions conditions = new Conditions();

    private Region(@Nullable Region parent, Affine wall) {
        this.parent = parent;
        this.wall = wall;
        this.dimension = parent == null ? 0 : parent.dimension + 1;
    }

    /** The region without variables. */
    static Region point(Scalars scalars) {
        return new Region(null, scalars.affine(0));
    }

    /** With one more variable. */
    Region above(Affine newWall) {
        return new Region(this, newWall);
    }

    /** The sign that a form has whatever its constant; 0 if it is only that. */
    int direction(Affine form) {
        if (parent == null) {
            return 0;
        }
        int along = parent.direction(form.with(dimension - 1, wall));
        return along != 0 ? along : Integer.signum(form.slope(dimension - 1));
    }

    /** Decides, and records what it relies on. */
    boolean isNatural(Affine form) {
        boolean holds = form.isConstant() ? form.constant() >= 0 : direction(form) > 0;
        require(holds ? form : form.times(-1).plus(-1));
        return holds;
    }

    /** The form must not be negative far out in the region. */
    void require(Affine form) {
        if (form.isConstant() ? form.constant() < 0 : direction(form) <= 0) {
            throw new IllegalStateException("A condition fails in its own region: " + form);
        }
        if (!form.isConstant()) {
            conditions.add(form);
        }
    }

    /** Keeps a form that is not constant on its own side of zero. */
    void avoid(Affine form) {
        require(form.times(direction(form)).plus(-1));
    }

    /** Does work with conditions of its own, which are not passed on. */
    <T> Conditional<T> apart(Supplier<T> work) {
        Conditions outer = conditions;
        conditions = new Conditions();
        try {
            T value = work.get();
            return new Conditional<>(value, conditions.forms());
        } finally {
            conditions = outer;
        }
    }

    <T> T assuming(Conditional<T> result) {
        result.conditions.forEach(conditions::add);
        return result.value;
    }

    /** Does the work only once for each key, but records its conditions each time. */
    <K, T> T cached(Map<K, Conditional<T>> cache, K key, Supplier<T> work) {
        Conditional<T> known = cache.get(key);
        if (known == null) {
            known = apart(work);
            cache.put(key, known);
        }
        return assuming(known);
    }

    /** Those recorded so far. */
    List<Affine> conditions() {
        return conditions.forms();
    }
}
