package org.lda.engine.involutive;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Monomial;

/** A member of the involutive set during completion. Its tail may be reduced further; its leading monomial is fixed. */
final class Element<R> {
    private final Element<R> ancestor;
    private final Map<Monomial, R> shiftedRows = new HashMap<>();
    private final int[] queuedPower;
    private final int[] processedPower;
    private final @Nullable Element<?>[] reducedBy;
    private final Monomial leading;
    private R row;
    private int reducedAt;
    private boolean displaced;

    /**
     * If the row is a prolongation with a reduced tail, {@code parent} is the element that was prolonged. Otherwise it
     * is null.
     */
    Element(R row, Monomial leading, @Nullable Element<R> parent, int reducedAt) {
        int indices = leading.shift().size();
        this.leading = leading;
        this.reducedAt = reducedAt;
        this.row = row;
        this.ancestor = parent == null ? this : parent.ancestor;
        this.queuedPower = new int[indices];
        this.processedPower = new int[indices];
        this.reducedBy = new Element<?>[indices];
    }

    R row() {
        return row;
    }

    Monomial leading() {
        return leading;
    }

    Element<R> ancestor() {
        return ancestor;
    }

    /** Tells whether the element brought a new leading monomial, and is not just a prolongation of one that did. */
    boolean isGenerator() {
        return ancestor.leading().equals(leading());
    }

    /**
     * Returns how many new leading monomials were known when the tail was last reduced. Only later ones can reduce it
     * further.
     */
    int reducedAt() {
        return reducedAt;
    }

    void replaceTail(R reduced, int newLeaders) {
        if (!reduced.equals(row)) {
            row = reduced;
            shiftedRows.clear();
        }
        reducedAt = newLeaders;
    }

    /** Returns the shift of this element that leads with the given multiple of its leading monomial. */
    R rowLeadingWith(Monomial multiple, Rows<R> rows) {
        return shiftedRows.computeIfAbsent(
                multiple,
                key -> key.equals(leading) ? row : rows.shifted(row, key.shift().minus(leading.shift())));
    }

    boolean isDisplaced() {
        return displaced;
    }

    void displace() {
        displaced = true;
        shiftedRows.clear();
    }

    /** Notes that a prolongation waits in the queue, and returns false if it was already waiting. */
    boolean enqueue(int index, int power) {
        boolean isNew = queuedPower[index] != power;
        queuedPower[index] = power;
        return isNew;
    }

    void dequeue(int index, int power) {
        if (queuedPower[index] == power) {
            queuedPower[index] = 0;
        }
    }

    /** Notes that a prolongation equals a shift of another element, up to lower members of the ideal. */
    void markProcessed(int index, int power, Element<?> by) {
        processedPower[index] = power;
        reducedBy[index] = by;
    }

    /**
     * A prolongation counts as processed only until its difference power changes, or the element that it equals leaves
     * the set.
     */
    boolean isProcessed(int index, int power) {
        Element<?> by = reducedBy[index];
        return by != null && !by.displaced && processedPower[index] == power;
    }
}
