package org.lda.engine.feynman.calculus;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.factoring.Factorization;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.ProbedTable;
import org.lda.engine.feynman.reduction.Request;
import org.lda.engine.feynman.reduction.Specialisation;

/**
 * The derivatives of a basis by each parameter but the dimension, in terms of that basis.
 *
 * @param rows for each parameter in turn, the derivative of each element
 * @param columns what stands for each element in the rows
 * @param point the values that were put into the rows
 */
public record DifferentialEquations(
        FamilySet families,
        List<LinearPolynomial> basis,
        List<Monomial> columns,
        ProbedTable rows,
        Optional<Specialisation> point) {
    /** The derivatives of some elements are no combinations of the basis. */
    public static final class IncompleteException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient List<Integer> elements;
        private final transient List<Monomial> masters;

        IncompleteException(List<Integer> elements, List<Monomial> masters) {
            super("The basis is incomplete.");
            this.elements = elements;
            this.masters = masters;
        }

        public List<Integer> elements() {
            return elements;
        }

        /** The masters that their derivatives need beside the basis. */
        public List<Monomial> masters() {
            return masters;
        }
    }

    public static DifferentialEquations ofMasters(
            FamilySet families,
            List<Monomial> masters,
            Optional<Specialisation> point,
            Function<Request, ProbedTable> reduction) {
        List<LinearPolynomial> basis = masters.stream()
                .map(master -> LinearPolynomial.term(families.ring().number(1), master))
                .toList();
        return new DifferentialEquations(
                        families,
                        basis,
                        masters,
                        reduction.apply(new Request(derivatives(families, basis), List.of(), point)),
                        point)
                .closed();
    }

    public static DifferentialEquations ofBasis(
            FamilySet families,
            List<LinearPolynomial> basis,
            Optional<Specialisation> point,
            Function<Request, ProbedTable> reduction) {
        return new DifferentialEquations(
                        families,
                        basis,
                        IntStream.range(0, basis.size())
                                .mapToObj(Request::element)
                                .toList(),
                        reduction.apply(new Request(derivatives(families, basis), basis, point)),
                        point)
                .closed();
    }

    /** The derivative of one element by a scale: the coefficient of each element in it, as the terms of a sum. */
    public List<List<Coefficient>> row(int scale, int element) {
        Map<Monomial, List<Coefficient>> terms =
                rows.table().terms(families.scales().indexOf(scale) * basis.size() + element);
        return columns.stream()
                .map(column -> terms.getOrDefault(column, List.of()))
                .toList();
    }

    /** Whether the rows are still functions of all the parameters, and no series, so that they can be checked. */
    public boolean isGeneric() {
        return point.filter(values -> values.expansion().isPresent()
                        || families.scales().stream()
                                .anyMatch(parameter -> values.changes(parameter)
                                        || values.values()
                                                .get(families.ring().dimension())
                                                .dependsOn(parameter)))
                .isEmpty();
    }

    /** The factor, linear in the dimension or in what stands for it, that all entries have, if they are otherwise free of it. */
    public Optional<Polynomial> epsilon() {
        List<Integer> scales = families.scales();
        List<Coefficient> entries = rows.table().polynomials().stream()
                .flatMap(row -> row.terms().values().stream())
                .toList();
        if (!isGeneric() || entries.isEmpty()) {
            return Optional.empty();
        }
        int[] regulators = IntStream.range(0, entries.get(0).numerator().variableCount())
                .filter(variable -> !scales.contains(variable))
                .toArray();
        return Factorization.of(entries.get(0).numerator()).bases().stream()
                .filter(factor -> scales.stream().allMatch(parameter -> factor.degree(parameter) == 0)
                        && Arrays.stream(regulators).map(factor::degree).sum() == 1)
                .filter(factor -> entries.stream()
                        .map(Coefficient.of(factor).inverse()::times)
                        .allMatch(rest -> Arrays.stream(regulators).noneMatch(rest::dependsOn)))
                .findFirst();
    }

    private static List<LinearPolynomial> derivatives(FamilySet families, List<LinearPolynomial> basis) {
        return families.scales().stream()
                .map(parameter -> new Derivatives(families, parameter))
                .flatMap(derivatives -> basis.stream().map(derivatives::of))
                .toList();
    }

    private DifferentialEquations closed() {
        SortedSet<Integer> open = new TreeSet<>();
        SortedSet<Monomial> missing = new TreeSet<>(Family.ORDER);
        Set<Monomial> known = new HashSet<>(columns);
        for (int row = 0; row < rows.table().size(); row++) {
            for (Monomial master : rows.table().terms(row).keySet()) {
                if (!known.contains(master)) {
                    open.add(row % basis.size());
                    missing.add(master);
                }
            }
        }
        if (!open.isEmpty()) {
            throw new IncompleteException(List.copyOf(open), List.copyOf(missing));
        }
        return this;
    }
}
