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
    private final int[] settledPower;
    private final @Nullable Element<?>[] witness;
    private final Monomial leading;
    private R row;
    private int reducedAt;
    private boolean displaced;

    /** The {@code parent} is the element of which the row is a prolongation with a reduced tail; else null. */
    Element(R row, Monomial leading, @Nullable Element<R> parent, int reducedAt) {
        int indices = leading.shift().size();
        this.leading = leading;
        this.reducedAt = reducedAt;
        this.row = row;
        this.ancestor = parent == null ? this : parent.ancestor;
        this.queuedPower = new int[indices];
        this.settledPower = new int[indices];
        this.witness = new Element<?>[indices];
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

    /** Whether the element brought a new leading monomial, as opposed to descending from one that did. */
    boolean isGenerator() {
        return ancestor.leading().equals(leading());
    }

    /** How many leading monomials had arrived when the tail was last reduced. */
    int reducedAt() {
        return reducedAt;
    }

    void replaceTail(R reduced, int arrivals) {
        if (!reduced.equals(row)) {
            row = reduced;
            shiftedRows.clear();
        }
        reducedAt = arrivals;
    }

    /** The shift of this element that leads with the given multiple of its leading monomial. */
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

    /** Notes that a prolongation waits in the queue; false if it already did. */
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

    /** Notes that a prolongation equals a shift of the witness, up to lower members of the ideal. */
    void settle(int index, int power, Element<?> by) {
        settledPower[index] = power;
        witness[index] = by;
    }

    /** The note goes stale when the difference power changes or the witness leaves the set. */
    boolean isSettled(int index, int power) {
        Element<?> by = witness[index];
        return by != null && !by.displaced && settledPower[index] == power;
    }
}
