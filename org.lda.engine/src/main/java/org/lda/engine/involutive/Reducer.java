package org.lda.engine.involutive;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lda.engine.Internal;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;

/**
 * Involutive reduction by the elements of a Janet tree, which after completion gives normal forms. See Gerdt and
 * Robertz, <i>Computation of Difference Gröbner Bases</i>.
 */
@Internal
public final class Reducer<R> {
    private final JanetTree<Element<R>> tree;
    private final Ranking ranking;
    private final Rows<R> rows;
    private final Monitor monitor;

    /**
     * The new leading monomials, in the order in which they came. Only these can make a reduced tail reducible again.
     */
    private final List<Monomial> newLeaders = new ArrayList<>();

    private long steps;

    Reducer(JanetTree<Element<R>> tree, Ranking ranking, Rows<R> rows, Monitor monitor) {
        this.ranking = ranking;
        this.tree = tree;
        this.rows = rows;
        this.monitor = monitor;
    }

    public R reduceTail(R row) {
        return rows.reduce(row, 1, this::reducerOf);
    }

    R reduce(R row) {
        return rows.reduce(row, 0, this::reducerOf);
    }

    long steps() {
        return steps;
    }

    /** Makes an element of a row that has just been reduced. Without a parent, its leading monomial is new. */
    Element<R> element(R row, @Nullable Element<R> parent) {
        Monomial leading = rows.monomials(row).get(0);
        if (parent == null) {
            noteNewLeader(leading);
        }
        return new Element<>(row, leading, parent, newLeaders.size());
    }

    void noteNewLeader(Monomial leading) {
        newLeaders.add(leading);
    }

    /**
     * Returns the shift of an element that leads with the given monomial, after reducing the element's tail if that
     * pays.
     */
    R shift(Element<R> element, Monomial leading) {
        if (rows.wantsReducedTails() && element.reducedAt() < newLeaders.size()) {
            element.replaceTail(
                    hasReducibleTail(element) ? reduceTail(element.row()) : element.row(), newLeaders.size());
        }
        return element.rowLeadingWith(leading, rows);
    }

    private boolean hasReducibleTail(Element<R> element) {
        List<Monomial> monomials = rows.monomials(element.row());
        for (Monomial newLeader : newLeaders.subList(element.reducedAt(), newLeaders.size())) {
            // A divisor never ranks above its multiple, so a new leader that is not below this element's cannot divide
            // its tail.
            for (int i = ranking.compare(newLeader, element.leading()) < 0 ? 1 : monomials.size();
                    i < monomials.size();
                    i++) {
                if (newLeader.divides(monomials.get(i))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the shift of an element that leads with the monomial, or null if the monomial is standard. */
    @Nullable
    R reducerOf(Monomial monomial) {
        Element<R> divisor = tree.divisor(monomial);
        if (divisor == null) {
            return null;
        }
        monitor.checkCancelled();
        steps++;
        return shift(divisor, monomial);
    }
}
