package org.lda.engine.involutive;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * The minimal Janet or Janet-like basis of a system, computed exactly. All lists ascend in the system's ranking, and
 * all elements are monic with reduced tails, which makes them unique.
 */
public final class InvolutiveBasis {
    private final LinearSystem system;
    private final Division division;
    private final Statistics statistics;
    private final List<Monomial> generators;
    private final List<Row> rows = new ArrayList<>();

    /** Takes the minimal basis from any involutive set of the same ideal. */
    private InvolutiveBasis(
            LinearSystem system,
            Division division,
            JanetTree<Element> complete,
            Statistics statistics,
            Monitor monitor) {
        this.system = system;
        this.division = division;
        this.statistics = statistics;
        this.generators = List.copyOf(MinimalLeaders.generators(complete.values().stream()
                .map(Element::leading)
                .sorted(system.ranking())
                .toList()));
        Reducer reducer = new Reducer(complete, system.ranking(), monitor);
        List<Monomial> leaders = MinimalLeaders.of(generators, division);
        leaders.sort(system.ranking());
        for (Monomial leader : leaders) {
            Element divisor = Objects.requireNonNull(complete.divisor(leader), "The set is not involutive.");
            rows.add(reducer.reduceTail(reducer.shift(divisor, leader)));
        }
    }

    public static InvolutiveBasis of(LinearSystem system, Division division) {
        return of(system, division, EnumSet.allOf(Criterion.class), Monitor.NONE);
    }

    public static InvolutiveBasis of(LinearSystem system, Division division, Set<Criterion> criteria, Monitor monitor) {
        Completion completion = new Completion(system, division, criteria, monitor);
        JanetTree<Element> complete = completion.run();
        return new InvolutiveBasis(system, division, complete, completion.statistics(), monitor);
    }

    /** The same ideal's basis for a division, without completing again. */
    public InvolutiveBasis withDivision(Division other, Monitor monitor) {
        return other == division ? this : new InvolutiveBasis(system, other, tree(), statistics, monitor);
    }

    public LinearSystem system() {
        return system;
    }

    public Statistics statistics() {
        return statistics;
    }

    public List<LinearPolynomial> elements() {
        return rows.stream().map(Row::monic).toList();
    }

    public List<Monomial> leadingMonomials() {
        return rows.stream().map(Row::leading).toList();
    }

    /** For each element, the steps by which it is prolonged along each index; 0 where the index is multiplicative. */
    public List<Shift> differencePowers() {
        JanetTree<Element> tree = tree();
        return rows.stream().map(row -> Shift.of(tree.powers(row.leading()))).toList();
    }

    /** The reduced Gröbner basis: the elements whose leading monomial no other's divides. */
    public List<LinearPolynomial> reducedBasis() {
        Set<Monomial> minimal = Set.copyOf(generators);
        return rows.stream()
                .filter(row -> minimal.contains(row.leading()))
                .map(Row::monic)
                .toList();
    }

    /** The leading monomials of the reduced Gröbner basis. */
    public List<Monomial> reducedLeadingMonomials() {
        return generators;
    }

    public LinearPolynomial normalForm(LinearPolynomial expression) {
        return normalForm(expression, Monitor.NONE);
    }

    /**
     * The one combination of standard monomials that equals the expression modulo the system; it is not rescaled. The
     * expression must not step backwards.
     */
    public LinearPolynomial normalForm(LinearPolynomial expression, Monitor monitor) {
        if (!expression.shiftToForward(system.ring()).isNone()) {
            throw new IllegalArgumentException("An expression that steps backwards has no normal form.");
        }
        if (expression.isZero()) {
            return expression;
        }
        return new Reducer(tree(), system.ranking(), monitor)
                .reduceTail(Row.labelled(expression, system.ranking()))
                .tailOverHead();
    }

    /** A tree for each use, because elements cache their shifts and a basis may be shared between threads. */
    private JanetTree<Element> tree() {
        JanetTree<Element> tree = new JanetTree<>(division);
        rows.forEach(row -> tree.put(row.leading(), new Element(row, null)));
        return tree;
    }
}
