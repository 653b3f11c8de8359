package org.lda.engine.involutive;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/** A member of the involutive set during completion. Its tail may be reduced further; its leading monomial is fixed. */
final class Element {
    private final Element ancestor;
    private final Map<Shift, Row> shiftedRows = new HashMap<>();
    private final int[] queuedPower;
    private final int[] settledPower;
    private final @Nullable Element[] witness;
    private Row row;
    private long reducedAt = -1;
    private boolean displaced;

    /** The {@code parent} is the element of which the row is a prolongation with a reduced tail; else null. */
    Element(Row row, @Nullable Element parent) {
        int indices = row.leading().shift().size();
        this.row = row;
        this.ancestor = parent == null ? this : parent.ancestor;
        this.queuedPower = new int[indices];
        this.settledPower = new int[indices];
        this.witness = new Element[indices];
    }

    Row row() {
        return row;
    }

    Monomial leading() {
        return row.leading();
    }

    Element ancestor() {
        return ancestor;
    }

    /** Whether the element brought a new leading monomial, as opposed to descending from one that did. */
    boolean isGenerator() {
        return ancestor.leading().equals(leading());
    }

    boolean isReducedAt(long revision) {
        return reducedAt == revision;
    }

    /** Adopts this element's row with its tail reduced by the given revision of the set. */
    void replaceTail(Row reduced, long revision) {
        if (!reduced.equals(row)) {
            row = reduced;
            shiftedRows.clear();
        }
        reducedAt = revision;
    }

    /** The shift of this element that leads with the given multiple of its leading monomial. */
    Row rowLeadingWith(Monomial multiple) {
        Shift shift = multiple.shift().minus(leading().shift());
        return shift.isNone() ? row : shiftedRows.computeIfAbsent(shift, row::shifted);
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
    void settle(int index, int power, Element by) {
        settledPower[index] = power;
        witness[index] = by;
    }

    /** The note goes stale when the difference power changes or the witness leaves the set. */
    boolean isSettled(int index, int power) {
        Element by = witness[index];
        return by != null && !by.displaced && settledPower[index] == power;
    }
}
