package org.lda.engine.bases.nonlinear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.involutive.Monitor;

/**
 * Monic generators of a difference ideal, ascending under lex over the ranking. See Gerdt, <i>Consistency Analysis of
 * Finite Difference Approximations to PDE Systems</i>.
 */
public record StandardBasis(DifferenceSystem system, List<DifferencePolynomial> elements, End end) {
    /** Why the completion ended. */
    public enum End {
        COMPLETE,
        ELEMENTS,
        WORK
    }

    public static final int DEFAULT_BOUND = 100;

    /**
     * The work is counted in products of machine words. It is bounded because even a single element can grow without
     * end.
     */
    private static final long WORK_FOR_AN_ELEMENT = 100_000;

    /** Stops when as many elements as the bound have been added, or after the work that they are allowed. */
    public static StandardBasis of(DifferenceSystem system, int bound, Monitor monitor) {
        if (system.ring().direction() == Direction.BOTH) {
            throw new IllegalArgumentException("A standard basis is defined for one-sided shifts.");
        }
        Budget budget = new Budget(WORK_FOR_AN_ELEMENT * Math.max(bound, DEFAULT_BOUND), monitor);
        NonlinearDivision divider = new NonlinearDivision(system.ring(), system.ranking(), budget);
        Buchberger completion = new Buchberger(system.ring(), divider);
        Stream.concat(
                        system.equations().stream(),
                        GridFunction.constancy(system.ring()).stream().map(DifferencePolynomial::of))
                .filter(equation -> !equation.terms().isEmpty())
                .map(equation -> divider.terms(equation.shifted(equation.shiftInto(system.ring()))))
                .sorted(Comparator.comparing(NavigableMap::lastKey, PowerProduct::compare))
                .forEach(completion.waiting::add);
        End end = Budget.unlessSpent(() -> completion.complete(bound) ? End.COMPLETE : End.ELEMENTS)
                .orElse(End.WORK);
        List<NavigableMap<PowerProduct, Coefficient>> found = new ArrayList<>(divider.set);
        completion.waiting.forEach(rest -> found.add(NonlinearDivision.monic(rest)));
        found.sort(Comparator.comparing(NavigableMap::lastKey, PowerProduct::compare));
        budget.refill(end == End.COMPLETE ? Long.MAX_VALUE : WORK_FOR_AN_ELEMENT * DEFAULT_BOUND / 2);
        return new StandardBasis(system, interreduced(found, divider), end);
    }

    /** If not, a polynomial with a nonzero remainder may still be in the ideal. */
    public boolean isComplete() {
        return end == End.COMPLETE;
    }

    /**
     * Reduces each element by the lower ones, since only these can divide its terms. An element whose tail exhausts
     * the budget stays as it is.
     */
    private static List<DifferencePolynomial> interreduced(
            List<NavigableMap<PowerProduct, Coefficient>> ascending, NonlinearDivision divider) {
        divider.set.clear();
        for (NavigableMap<PowerProduct, Coefficient> element : ascending) {
            NavigableMap<PowerProduct, Coefficient> rest =
                    Budget.unlessSpent(() -> divider.remainder(element)).orElse(element);
            if (!rest.isEmpty()) {
                divider.set.add(NonlinearDivision.monic(rest));
            }
        }
        return divider.set.stream()
                .sorted(Comparator.comparing(NavigableMap::lastKey, PowerProduct::compare))
                .map(NonlinearDivision::polynomial)
                .toList();
    }

    /** The remainder equals the expression modulo the ideal. If the basis is complete, it is the unique normal form. */
    public DifferencePolynomial remainder(DifferencePolynomial expression, Monitor monitor) {
        NonlinearDivision divider =
                new NonlinearDivision(system.ring(), system.ranking(), new Budget(Long.MAX_VALUE, monitor));
        elements.forEach(element -> divider.set.add(divider.terms(element)));
        return NonlinearDivision.polynomial(divider.remainder(divider.terms(expression)));
    }

    /** Lex over an order of the monomials. */
    public static List<DifferencePolynomial.Product> descending(
            DifferencePolynomial polynomial, Comparator<Monomial> order) {
        return polynomial.terms().keySet().stream()
                .map(product -> PowerProduct.of(product, order))
                .sorted((a, b) -> b.compare(a))
                .map(PowerProduct::toProduct)
                .toList();
    }

    /** A polynomial that is not zero, divided by its leading coefficient. */
    public static DifferencePolynomial monic(DifferencePolynomial polynomial, Ranking ranking) {
        return polynomial.times(
                polynomial.coefficient(descending(polynomial, ranking).get(0)).inverse());
    }
}
