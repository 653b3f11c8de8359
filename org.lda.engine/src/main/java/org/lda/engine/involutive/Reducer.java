package org.lda.engine.involutive;

import java.util.concurrent.CancellationException;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;

/** Involutive reduction of rows by the elements of a Janet tree. */
final class Reducer {
    private final JanetTree<Element> tree;
    private final Ranking ranking;
    private final Monitor monitor;
    private long steps;

    Reducer(JanetTree<Element> tree, Ranking ranking, Monitor monitor) {
        this.tree = tree;
        this.ranking = ranking;
        this.monitor = monitor;
    }

    long steps() {
        return steps;
    }

    Row reduce(Row row) {
        return reduceFrom(0, row);
    }

    Row reduceTail(Row row) {
        return reduceFrom(1, row);
    }

    /**
     * The shift of an element that leads with the given monomial. The element's tail is brought up to date first:
     * reducers with stale tails are what makes coefficients swell.
     */
    Row shift(Element element, Monomial leading) {
        if (!element.isReducedAt(tree.revision())) {
            element.replaceTail(reduceTail(element.row()), tree.revision());
        }
        return element.rowLeadingWith(leading);
    }

    void checkCancelled() {
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
    }

    private Row reduceFrom(int start, Row input) {
        Row row = input;
        int position = start;
        while (position < row.size()) {
            Monomial monomial = row.monomial(position);
            Element divisor = tree.divisor(monomial);
            if (divisor == null) {
                position++;
            } else {
                checkCancelled();
                steps++;
                row = row.eliminate(position, shift(divisor, monomial), ranking);
            }
        }
        return row.equals(input) ? row : row.primitive();
    }
}
