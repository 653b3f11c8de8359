package org.lda.engine.bases.differential;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.nonlinear.StandardBasis;

/**
 * Pseudo-division by differential equations and their derivatives. Whatever it reduces to zero vanishes on their
 * general solutions. See Ritt, <i>Differential Algebra</i>.
 */
public final class RittReduction {
    /**
     * A polynomial that follows from some equations.
     *
     * @param combination how it follows, as a polynomial that is linear in a symbol for each equation; zero if nobody
     *     needs that
     */
    public record Consequence(DifferencePolynomial value, DifferencePolynomial combination) {
        public static Consequence of(DifferencePolynomial value) {
            return new Consequence(value, DifferencePolynomial.ZERO);
        }

        Consequence map(UnaryOperator<DifferencePolynomial> change) {
            return new Consequence(change.apply(value), combination.isZero() ? combination : change.apply(combination));
        }
    }

    /**
     * The result of a division. The remainder is the dividend times all the multipliers, minus a combination of the
     * equations.
     */
    public record Division(Consequence remainder, List<DifferencePolynomial> multipliers) {
        public boolean isExact() {
            return remainder.value.isZero();
        }
    }

    /** The equations in ascending order, each reduced by the others. */
    private final List<Consequence> equations = new ArrayList<>();

    private final List<Monomial> leaders = new ArrayList<>();
    private final Map<Monomial, Optional<Consequence>> divisors = new HashMap<>();
    private final Comparator<Monomial> ranking;
    private final Jets jets;
    private boolean isContradictory;

    /**
     * Prepares to divide by some equations. They are first reduced by each other, so that no step multiplies by
     * something that the next step reduces to zero. Contradictory equations are dropped, so they reduce nothing to
     * zero.
     */
    public RittReduction(List<Consequence> given, Comparator<Monomial> ranking, Jets jets) {
        this.ranking = ranking;
        this.jets = jets;
        addAll(given);
    }

    void addAll(List<Consequence> further) {
        Deque<Consequence> waiting = new ArrayDeque<>(further);
        while (!waiting.isEmpty() && !isContradictory) {
            Consequence rest = divide(waiting.remove()).remainder;
            if (rest.value.isZero()) {
                continue;
            }
            Optional<Monomial> leader = rest.value.monomials().stream().max(ranking);
            isContradictory = leader.isEmpty();
            while (!leaders.isEmpty()
                    && (isContradictory || ranking.compare(leaders.get(leaders.size() - 1), leader.get()) >= 0)) {
                leaders.remove(leaders.size() - 1);
                waiting.addFirst(equations.remove(equations.size() - 1));
            }
            divisors.clear();
            if (!isContradictory) {
                Coefficient scale = scale(rest.value);
                equations.add(rest.map(each -> each.times(scale)));
                leaders.add(leader.get());
            }
        }
    }

    boolean isContradictory() {
        return isContradictory;
    }

    List<Consequence> equations() {
        return equations;
    }

    List<Monomial> leaders() {
        return leaders;
    }

    /**
     * Tests whether a polynomial vanishes on the solutions. If so, it returns the multipliers that must not be zero
     * there.
     */
    public Optional<Set<DifferencePolynomial>> annihilates(DifferencePolynomial polynomial) {
        return Optional.of(divide(Consequence.of(jets.fraction(polynomial).numerator())))
                .filter(Division::isExact)
                .map(division -> division.multipliers.stream()
                        .map(each -> each.times(scale(each)))
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    public Division divide(Consequence dividend) {
        List<DifferencePolynomial> multipliers = new ArrayList<>();
        Consequence rest = dividend;
        for (var next = reducible(rest.value); next.isPresent(); next = reducible(rest.value)) {
            rest = lowered(rest, divisor(next.get()).orElseThrow(), next.get(), multipliers);
        }
        return new Division(rest, multipliers);
    }

    /** Cancels the highest power of a derivative in the dividend, and notes the initial by which it had to multiply. */
    Consequence lowered(
            Consequence dividend, Consequence divisor, Monomial derivative, List<DifferencePolynomial> multipliers) {
        int degree = divisor.value.degree(derivative);
        int own = dividend.value.degree(derivative);
        DifferencePolynomial initial = divisor.value.coefficient(derivative, degree);
        DifferencePolynomial top = dividend.value
                .coefficient(derivative, own)
                .times(new DifferencePolynomial(
                        Map.of(DifferencePolynomial.Product.ONE.with(derivative, own - degree), jets.ring.number(1))));
        jets.budget.spend(dividend.value.terms().size()
                + (long) dividend.combination.terms().size());
        Consequence scaled = dividend;
        if (initial.degree() > 0) {
            multipliers.add(initial);
            scaled = dividend.map(each -> jets.times(each, initial));
        }
        DifferencePolynomial quotient = initial.degree() > 0 ? top : top.times(scale(initial));
        Consequence multiple = divisor.map(each -> jets.times(each, quotient));
        return new Consequence(scaled.value.minus(multiple.value), scaled.combination.minus(multiple.combination));
    }

    Consequence derivative(Consequence equation, Shift orders) {
        return equation.map(each -> jets.derivative(each, orders));
    }

    /** Finds the highest derivative whose degree in the polynomial can be lowered. */
    private Optional<Monomial> reducible(DifferencePolynomial polynomial) {
        for (Monomial derivative :
                polynomial.monomials().stream().sorted(ranking.reversed()).toList()) {
            int own = leaders.indexOf(derivative);
            if (own < 0
                    ? leaders.stream().anyMatch(leader -> leader.divides(derivative))
                    : polynomial.degree(derivative) >= equations.get(own).value.degree(derivative)) {
                return Optional.of(derivative);
            }
        }
        return Optional.empty();
    }

    /** Returns the derivative of an equation that has the given derivative as its leader. */
    private Optional<Consequence> divisor(Monomial derivative) {
        return divisors.computeIfAbsent(
                derivative,
                key -> IntStream.range(0, leaders.size())
                        .filter(i -> leaders.get(i).divides(key))
                        .boxed()
                        .findFirst()
                        .map(i -> derivative(
                                equations.get(i),
                                key.shift().minus(leaders.get(i).shift()))));
    }

    /** Returns the factor that makes a nonzero polynomial monic. */
    private Coefficient scale(DifferencePolynomial polynomial) {
        return polynomial
                .coefficient(StandardBasis.descending(polynomial, ranking).get(0))
                .inverse();
    }
}
