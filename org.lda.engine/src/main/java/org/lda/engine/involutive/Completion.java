package org.lda.engine.involutive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;

/**
 * One run of the improved involutive algorithm. Every prolongation of every element is at all times either settled or
 * queued, and the lowest work is taken first; so the set is involutive below whatever is being reduced.
 */
final class Completion {
    private sealed interface Work {
        Monomial leading();
    }

    private record Equation(Row row) implements Work {
        @Override
        public Monomial leading() {
            return row.leading();
        }
    }

    private record Prolongation(Element element, int index, int power, Monomial leading) implements Work {}

    private record Ticket(Work work, long number) {}

    private final JanetTree<Element> tree;
    private final List<Element> generators = new ArrayList<>();
    private final PriorityQueue<Ticket> queue;
    private final Reducer reducer;
    private final Criteria criteria;
    private final Monitor monitor;
    private final Map<Criterion, Long> criteriaHits = new EnumMap<>(Criterion.class);
    private long tickets;
    private long prolongations;
    private long reductions;
    private long zeroReductions;

    Completion(LinearSystem system, Division division, Set<Criterion> enabled, Monitor monitor) {
        Ranking ranking = system.ranking();
        this.tree = new JanetTree<>(division);
        this.reducer = new Reducer(tree, ranking, monitor);
        this.criteria = new Criteria(enabled);
        this.monitor = monitor;
        // Prolongations go before equations with the same leader, so an irreducible leader is new to the ideal.
        this.queue = new PriorityQueue<>(
                Comparator.comparing((Ticket ticket) -> ticket.work().leading(), ranking)
                        .thenComparing(ticket -> ticket.work() instanceof Equation)
                        .thenComparingLong(Ticket::number));
        for (LinearPolynomial equation : system.equations()) {
            enqueue(new Equation(Row.of(equation, ranking)));
        }
    }

    /** Completes, and returns the involutive set, which need not be minimal or have reduced tails. */
    JanetTree<Element> run() {
        while (!queue.isEmpty()) {
            reducer.checkCancelled();
            monitor.progress(statistics());
            Work work = queue.remove().work();
            if (work instanceof Prolongation prolongation) {
                examine(prolongation);
            } else {
                addRemainder(((Equation) work).row());
            }
        }
        monitor.progress(statistics());
        return tree;
    }

    Statistics statistics() {
        return new Statistics(
                tree.size(), queue.size(), prolongations, reductions, zeroReductions, reducer.steps(), criteriaHits);
    }

    private void examine(Prolongation prolongation) {
        Element element = prolongation.element();
        Monomial leading = prolongation.leading();
        element.dequeue(prolongation.index(), prolongation.power());
        if (isObsolete(prolongation)) {
            return;
        }
        prolongations++;
        Element divisor = tree.divisor(leading);
        if (divisor == null) {
            reductions++;
            Element descendant = new Element(reducer.reduceTail(reducer.shift(element, leading)), element);
            settle(prolongation, descendant);
            add(descendant);
            return;
        }
        Criterion criterion = criteria.firstThatApplies(element, leading, divisor, generators);
        settle(prolongation, divisor);
        if (criterion == null) {
            addRemainder(reducer.shift(element, leading));
        } else {
            criteriaHits.merge(criterion, 1L, Long::sum);
        }
    }

    private boolean isObsolete(Prolongation prolongation) {
        Element element = prolongation.element();
        return element.isDisplaced()
                || tree.powers(element.leading())[prolongation.index()] != prolongation.power()
                || element.isSettled(prolongation.index(), prolongation.power());
    }

    private void settle(Prolongation prolongation, Element witness) {
        prolongation.element().settle(prolongation.index(), prolongation.power(), witness);
        criteria.noteSettled(prolongation.element(), prolongation.leading(), witness);
    }

    private void addRemainder(Row row) {
        reductions++;
        Row remainder = reducer.reduce(row);
        if (remainder.isZero()) {
            zeroReductions++;
            return;
        }
        boolean anyDisplaced = displaceMultiplesOf(remainder.leading());
        Element generator = new Element(remainder, null);
        generators.add(generator);
        add(generator);
        if (anyDisplaced) {
            tree.values().forEach(this::enqueueProlongations);
        }
    }

    /** A displaced generator returns to the queue. A descendant is dropped: it follows from its ancestor. */
    private boolean displaceMultiplesOf(Monomial leading) {
        List<Element> multiples = tree.values().stream()
                .filter(element -> leading.divides(element.leading()))
                .toList();
        for (Element element : multiples) {
            tree.remove(element.leading());
            element.displace();
            if (element.isGenerator()) {
                enqueue(new Equation(element.row()));
            }
        }
        generators.removeIf(Element::isDisplaced);
        return !multiples.isEmpty();
    }

    private void add(Element element) {
        List<Element> affected = tree.affectedBy(element.leading());
        tree.put(element.leading(), element);
        affected.forEach(this::enqueueProlongations);
        enqueueProlongations(element);
    }

    private void enqueueProlongations(Element element) {
        int[] powers = tree.powers(element.leading());
        for (int index = 0; index < powers.length; index++) {
            int power = powers[index];
            if (power > 0 && !element.isSettled(index, power) && element.enqueue(index, power)) {
                Monomial leading =
                        element.leading().shifted(Shift.none(powers.length).with(index, power));
                enqueue(new Prolongation(element, index, power, leading));
            }
        }
    }

    private void enqueue(Work work) {
        queue.add(new Ticket(work, tickets++));
    }
}
