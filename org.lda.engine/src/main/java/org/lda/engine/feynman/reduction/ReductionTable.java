package org.lda.engine.feynman.reduction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.algebra.finite.Witness;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.modular.elimination.BlockSolver;
import org.lda.engine.modular.elimination.PivotOrder;
import org.lda.engine.modular.elimination.RowSpace;
import org.lda.engine.modular.elimination.SparseRow;
import org.lda.engine.modular.elimination.SparseSum;
import org.lda.engine.modular.reconstruction.Reconstruction;
import org.lda.engine.modular.trace.Trace;

/**
 * Expressions in terms of masters, by Laporta's method ("High-precision calculation of multi-loop Feynman integrals by
 * difference equations"): the identities are taken at integer seeds, and eliminated. Only those that the expressions
 * need are kept.
 */
final class ReductionTable {

    private final Identities identities;
    private final MasterBasis basis;
    private final Reconstruction reconstruction;
    private final RandomPoints random;
    private final Meter meter;
    private final Request request;
    private final RationalFunctions field;
    private final List<SparseRow> elements = new ArrayList<>();
    private final List<SparseRow> expressions = new ArrayList<>();
    private final Identities.Numbers numbers;
    private final Map<Integer, List<Seed.Equation>> equations;
    /** The sectors that have equations, the simplest first. */
    private final List<Integer> sectors;

    ReductionTable(
            FamilySet families,
            Identities identities,
            CutMasters masters,
            MasterBasis basis,
            Request request,
            RandomPoints random,
            Reconstruction reconstruction) {
        this.request = request;
        field = RationalFunctions.over(families.ring());
        this.identities = identities;
        this.basis = basis;
        this.reconstruction = reconstruction;
        this.random = random;
        meter = reconstruction.meter();
        meter.advanced("equations", 0);
        Coefficient one = families.ring().number(1);
        request.expressions().forEach(combination -> expressions.add(labelled(combination, one)));
        request.basis()
                .forEach(element -> elements.add(identities.definition(basis.elementKey(elements.size()), element)));
        numbers = identities.at(random);
        SparseSum sum = new SparseSum(numbers.field);
        Stream.of(basis.rows, expressions, elements)
                .flatMap(List::stream)
                .forEach(row -> numbers.addTo(sum, random.nextElement(numbers.field), row));
        int all = identities.sectors.nonzero.size();
        equations = new TopDownReduction(
                        sum,
                        numbers,
                        (sector, part) -> {
                            meter.advanced("equations", 1 - (double) identities.sectors.place(sector) / all);
                            MaximalCut cut = new MaximalCut(sector, numbers, meter);
                            if (basis.relations.magicSectors.contains(sector)) {
                                RelationSpace.INNER_SEEDS.forEach(cut::seed);
                            }
                            cut.seedUntilReduced(
                                    part, masters.of(sector, meter).masters().keySet());
                            return cut;
                        },
                        reconstruction.workers())
                .equations;
        sectors = identities.sectors.nonzero.stream()
                .filter(equations::containsKey)
                .toList();
    }

    private SparseRow labelled(LinearPolynomial combination, Coefficient one) {
        Map<Long, Coefficient> terms = identities.keyed(combination);
        // Nearly every expression of a table is one integral.
        if (terms.size() == 1 && terms.containsValue(one)) {
            return new SparseRow(
                    new long[] {BlockSolver.LABEL, terms.keySet().iterator().next()},
                    new Polynomial[] {one.numerator(), one.numerator()});
        }
        terms.put(BlockSolver.LABEL, one);
        return SparseRow.of(terms);
    }

    TracedTable traced() {
        List<long[]> supports = new ArrayList<>();
        Trace trace = record(supports);
        meter.advanced("confirmation", 0);

        Identities.Numbers others = identities.at(random);
        Witness witness =
                new Witness(others.field, others.sample.point(), trace.valuesAt(others.field, others.sample.point()));
        confirm(supports, witness.values(), others);
        List<List<Monomial>> monomials = supports.stream()
                .map(support -> Arrays.stream(support).mapToObj(basis::master).toList())
                .toList();
        return new TracedTable(monomials, trace, witness, basis.rows.size() + expressions.size());
    }

    /** A relation is imposed as soon as its sectors are solved, so that the higher ones carry fewer masters. */
    private Trace record(List<long[]> supports) {
        BlockSolver solver = new BlockSolver(numbers.sample, basis::isKept);
        Deque<SparseRow> relations = basis.rows.stream()
                .sorted(Comparator.comparingInt(this::place))
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<PivotOrder.Block> blocks = new ArrayList<>(Collections.nCopies(sectors.size(), null));
        reconstruction.workers().forEach(sectors.size(), i -> {
            meter.checkCancelled();
            meter.advanced("pivots", (double) i / sectors.size());
            blocks.set(
                    i,
                    PivotOrder.of(
                            rows(sectors.get(i)),
                            key -> identities.sectors.sectorOf(key) == sectors.get(i) && !basis.isKept(key),
                            numbers.sample));
        });
        for (int i = 0; i < sectors.size(); i++) {
            meter.checkCancelled();
            meter.advanced("trace", (double) i / sectors.size());
            while (!relations.isEmpty() && place(relations.peek()) < identities.sectors.place(sectors.get(i))) {
                solver.relate(relations.pop());
            }
            solver.solve(blocks.set(i, null));
        }
        relations.forEach(solver::relate);
        for (SparseRow element : elements) {
            requireMaster(solver.relate(element));
        }
        expressions.forEach(expression -> supports.add(solver.express(expression)));
        return solver.trace();
    }

    /** What is left of an element's definition must hold a master whose place it can take. */
    private void requireMaster(List<Long> keys) {
        if (keys.stream().allMatch(key -> basis.element(key) >= 0)) {
            throw new Request.DependentException(
                    keys.stream().map(basis::element).sorted().toList());
        }
    }

    /** The place of the highest sector in a row. */
    private int place(SparseRow row) {
        return identities.sectors.place(
                identities.sectors.sectorOf(Arrays.stream(row.unknowns()).max().orElseThrow()));
    }

    private List<SparseRow> rows(int sector) {
        return equations.getOrDefault(sector, List.of()).stream()
                .map(identities::row)
                .toList();
    }

    /** Eliminates over the rational functions, and takes no unknown to be zero. That proves the normal forms. */
    Table exact() {
        Echelon<Long, Coefficient> echelon = new Echelon<>(
                Comparator.comparing((Long key) -> !basis.isKept(key)).thenComparing(Comparator.naturalOrder()), field);
        for (int sector : sectors) {
            for (SparseRow row : rows(sector)) {
                meter.checkCancelled();
                echelon.add(row.terms());
            }
        }
        basis.rows.forEach(relation -> echelon.add(relation.terms()));
        elements.forEach(element ->
                requireMaster(List.copyOf(echelon.add(element.terms()).keySet())));
        List<LinearPolynomial> results = new ArrayList<>();
        for (SparseRow expression : expressions) {
            meter.checkCancelled();
            Map<Long, Coefficient> row = expression.terms();
            Coefficient divisor = Objects.requireNonNull(row.remove(BlockSolver.LABEL));
            Map<Monomial, Coefficient> terms = new HashMap<>();
            echelon.reduce(row).forEach((key, value) -> terms.put(basis.master(key), value));
            results.add(new LinearPolynomial(terms).times(divisor.inverse()));
        }
        return request.point().map(point -> point.of(results)).orElse(new Table.Expanded(results));
    }

    /**
     * A random combination of the expressions less their supposed values must follow from the equations and relations.
     * This goes down through the sectors, where the trace went up, and takes no unknown to be zero.
     */
    private void confirm(List<long[]> supports, long[] values, Identities.Numbers at) {
        PrimeField field = at.field;
        SparseSum ofMasters = new SparseSum(field);
        SparseSum difference = new SparseSum(field);
        for (int i = 0, next = 0; i < expressions.size(); i++) {
            long multiple = random.nextElement(field);
            at.addTo(difference, multiple, expressions.get(i));
            long scale =
                    field.times(multiple, at.sample.valueOf(expressions.get(i).coefficients()[0]));
            for (long key : supports.get(i)) {
                ofMasters.add(key, field.minus(0, field.times(scale, values[next++])));
            }
        }
        ofMasters.forEach((key, value) -> {
            if (basis.element(key) < 0) {
                difference.add(at.sectors.key(basis.master(key)), value);
            } else {
                SparseRow element = elements.get(basis.element(key));
                at.addTo(
                        difference,
                        field.times(value, field.inverse(field.minus(0, at.sample.valueOf(element.coefficients()[0])))),
                        element);
            }
        });
        Map<Integer, MaximalCut> cuts = new ConcurrentHashMap<>();
        UnaryOperator<SparseSum> reduce = sum -> new TopDownReduction(
                        sum,
                        at,
                        (sector, part) -> cuts.computeIfAbsent(sector, key -> {
                            MaximalCut cut = new MaximalCut(sector, at, meter);
                            equations.getOrDefault(sector, List.of()).forEach(cut::add);
                            return cut;
                        }),
                        reconstruction.workers())
                .remainder;
        SparseSum remainder = reduce.apply(difference);
        RowSpace relations = new RowSpace(field);
        for (SparseRow relation : basis.relations.rows) {
            SparseSum sum = new SparseSum(field);
            at.addTo(sum, field.one(), relation);
            relations.add(reduce.apply(sum));
        }
        Unlucky.unless(relations.reduce(remainder).isZero());
    }
}
