package org.lda.engine.involutive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.lda.engine.Internal;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;

/**
 * One run of the improved involutive algorithm. Every prolongation of every element is at all times either processed or
 * queued, and the lowest work is taken first; so the set is involutive below whatever is being reduced. After Gerdt,
 * <i>Involutive Algorithms for Computing Gröbner Bases</i>, and Gerdt and Robertz, <i>Computation of Difference Gröbner
 * Bases</i>.
 */
@Internal
public final class Completion<R> {
    private sealed interface Work<R> {
        Monomial leading();
    }

    private record Equation<R>(R row, Monomial leading) implements Work<R> {}

    private record Prolongation<R>(Element<R> element, int index, int power, Monomial leading) implements Work<R> {}

    private record Ticket<R>(Work<R> work, long number) {}

    private final Presentation presentation;
    private final Rows<R> rows;
    private final Division division;
    private final JanetTree<Element<R>> tree;
    private final List<Element<R>> generators = new ArrayList<>();
    private final PriorityQueue<Ticket<R>> queue;
    private final Reducer<R> reducer;
    private final Criteria<R> criteria;
    private final Monitor monitor;
    private final Map<Criterion, Long> criteriaHits = new EnumMap<>(Criterion.class);
    private long tickets;
    private long prolongations;
    private long reductions;
    private long zeroReductions;

    private Completion(
            Presentation presentation, Rows<R> rows, Division division, Set<Criterion> enabled, Monitor monitor) {
        Ranking ranking = presentation.ranking();
        this.presentation = presentation;
        this.rows = rows;
        this.division = division;
        this.tree = new JanetTree<>(division);
        this.reducer = new Reducer<>(tree, ranking, rows, monitor);
        this.criteria = new Criteria<>(enabled, rows);
        this.monitor = monitor;
        // Prolongations go before equations with the same leading monomial. So if an equation's remainder is
        // irreducible, its leading monomial is new to the ideal.
        this.queue = new PriorityQueue<>(
                Comparator.comparing((Ticket<R> ticket) -> ticket.work().leading(), ranking)
                        .thenComparing(ticket -> ticket.work() instanceof Equation)
                        .thenComparingLong(Ticket::number));
        for (LinearPolynomial equation : presentation.equations()) {
            enqueue(new Equation<>(rows.equation(equation), equation.leading(ranking)));
        }
    }

    public static <R> Completion<R> of(
            Presentation presentation, Rows<R> rows, Division division, Set<Criterion> enabled, Monitor monitor) {
        Completion<R> completion = new Completion<>(presentation, rows, division, enabled, monitor);
        completion.run();
        return completion;
    }

    /** Returns the leading monomials of the reduced Gröbner basis. */
    public Leaders leaders() {
        return new Leaders(
                presentation.direction(),
                presentation.ranking(),
                MinimalLeaders.generators(
                        generators.stream().map(Element::leading).toList()));
    }

    /**
     * Makes a reducer for the finished basis. It works on a copy with its own caches, so the completion stays
     * unchanged.
     */
    public Reducer<R> reducer(Rows<R> arithmetic, Monitor watcher) {
        JanetTree<Element<R>> copy = new JanetTree<>(division);
        Reducer<R> result = new Reducer<>(copy, presentation.ranking(), arithmetic, watcher);
        for (Element<R> element : tree.values()) {
            copy.put(element.leading(), new Element<>(element.row(), element.leading(), null, 0));
        }
        generators.forEach(generator -> result.noteNewLeader(generator.leading()));
        return result;
    }

    private void run() {
        while (!queue.isEmpty()) {
            monitor.checkCancelled();
            monitor.progress(statistics());
            Work<R> work = queue.remove().work();
            if (work instanceof Prolongation<R> prolongation) {
                examine(prolongation);
            } else {
                addRemainder(((Equation<R>) work).row());
            }
        }
        monitor.progress(statistics());
    }

    public Statistics statistics() {
        return new Statistics(
                tree.size(), queue.size(), prolongations, reductions, zeroReductions, reducer.steps(), criteriaHits);
    }

    private void examine(Prolongation<R> prolongation) {
        Element<R> element = prolongation.element();
        Monomial leading = prolongation.leading();
        element.dequeue(prolongation.index(), prolongation.power());
        if (isObsolete(prolongation)) {
            return;
        }
        prolongations++;
        Element<R> divisor = tree.divisor(leading);
        if (divisor == null) {
            reductions++;
            Element<R> descendant = reducer.element(reducer.reduceTail(reducer.shift(element, leading)), element);
            markProcessed(prolongation, descendant);
            add(descendant);
            return;
        }
        Criterion criterion = criteria.firstThatApplies(element, leading, divisor, generators);
        markProcessed(prolongation, divisor);
        if (criterion == null) {
            addRemainder(reducer.shift(element, leading));
        } else {
            criteriaHits.merge(criterion, 1L, Long::sum);
        }
    }

    private boolean isObsolete(Prolongation<R> prolongation) {
        Element<R> element = prolongation.element();
        return element.isDisplaced()
                || tree.powers(element.leading())[prolongation.index()] != prolongation.power()
                || element.isProcessed(prolongation.index(), prolongation.power());
    }

    private void markProcessed(Prolongation<R> prolongation, Element<R> reducedBy) {
        prolongation.element().markProcessed(prolongation.index(), prolongation.power(), reducedBy);
        criteria.noteProcessed(prolongation.element(), prolongation.leading(), reducedBy);
    }

    private void addRemainder(R row) {
        reductions++;
        R remainder = reducer.reduce(row);
        if (rows.monomials(remainder).isEmpty()) {
            zeroReductions++;
            return;
        }
        Element<R> generator = reducer.element(remainder, null);
        boolean anyDisplaced = displaceMultiplesOf(generator.leading());
        generators.add(generator);
        add(generator);
        if (anyDisplaced) {
            tree.values().forEach(this::enqueueProlongations);
        }
    }

    /**
     * Removes the elements that lead with a multiple of a new leading monomial, and returns whether there were any. A
     * generator returns to the queue. A prolongation is dropped, since it follows from its ancestor.
     */
    private boolean displaceMultiplesOf(Monomial leading) {
        List<Element<R>> multiples = tree.values().stream()
                .filter(element -> leading.divides(element.leading()))
                .toList();
        for (Element<R> element : multiples) {
            tree.remove(element.leading());
            element.displace();
            if (element.isGenerator()) {
                enqueue(new Equation<>(element.row(), element.leading()));
            }
        }
        generators.removeIf(Element::isDisplaced);
        return !multiples.isEmpty();
    }

    private void add(Element<R> element) {
        List<Element<R>> affected = tree.affectedBy(element.leading());
        tree.put(element.leading(), element);
        affected.forEach(this::enqueueProlongations);
        enqueueProlongations(element);
    }

    private void enqueueProlongations(Element<R> element) {
        int[] powers = tree.powers(element.leading());
        for (int index = 0; index < powers.length; index++) {
            int power = powers[index];
            if (power > 0 && !element.isProcessed(index, power) && element.enqueue(index, power)) {
                Monomial leading =
                        element.leading().shifted(Shift.none(powers.length).with(index, power));
                enqueue(new Prolongation<>(element, index, power, leading));
            }
        }
    }

    private void enqueue(Work<R> work) {
        queue.add(new Ticket<>(work, tickets++));
    }
}
