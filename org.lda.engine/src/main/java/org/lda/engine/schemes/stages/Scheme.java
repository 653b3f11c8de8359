package org.lda.engine.schemes.stages;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;

/**
 * Difference equations that are read as a scheme. The ring marks the small parameters, if the grid has steps.
 *
 * @param fractions the left side of each equation minus its right side
 * @param unknowns the number of unknowns; the ring lists them first, and then the given sources
 * @param declared the unknowns that are known to be stages
 */
public record Scheme(DifferenceRing ring, List<DifferenceFraction> fractions, int unknowns, Set<Integer> declared) {
    /** The position of the index that is time. The manual defines it to be the first. */
    public static final int TIME = 0;

    /** Returns the equations with their denominators cleared. */
    public List<DifferencePolynomial> equations() {
        return fractions.stream().map(DifferenceFraction::numerator).toList();
    }

    public boolean isPolynomial() {
        return fractions.stream().allMatch(DifferenceFraction::isPolynomial);
    }

    public boolean isAffine() {
        return isPolynomial() && equations().stream().allMatch(equation -> equation.degree() <= 1);
    }

    public boolean isUnknown(Monomial monomial) {
        return monomial.function() < unknowns;
    }

    /** Returns the unknowns that occur in the equations, in ascending order. */
    public List<Integer> occurring() {
        return fractions.stream()
                .flatMap(each -> Stream.of(each.numerator(), each.denominator()))
                .flatMap(part -> part.monomials().stream())
                .filter(this::isUnknown)
                .map(Monomial::function)
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Tells whether the equations must hold between the points of the grid too. They must if an unknown lies on several
     * subgrids and there is not an equation for each, as in u(t+1/2) - u(t-1/2) = tau*u(t).
     */
    public boolean isRefined() {
        return !intermediate().isEmpty()
                && fractions.stream().filter(each -> !each.isZero()).count()
                        < occurring().size();
    }

    /** Returns, for each index, the number of parts into which the finest grid divides one step. */
    public List<Integer> refinement() {
        List<Integer> subgrids = isRefined() ? occurring() : List.of();
        return IntStream.range(0, ring.indices().size())
                .mapToObj(index -> Shift.checked(subgrids.stream()
                        .map(function -> GridFunction.of(ring, function)
                                .position(ring.noShift(), index)
                                .getDenominator())
                        .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)))
                        .min(BigInteger.valueOf(Long.MAX_VALUE))
                        .longValue()))
                .toList();
    }

    /**
     * Returns the stages. They are the declared ones that occur, and the values of an unknown on further subgrids, such
     * as u(t+1/2, x+1/2) beside u(t, x).
     */
    public Set<Integer> stages() {
        Set<Integer> stages = new TreeSet<>(isRefined() ? List.of() : intermediate());
        stages.removeIf(this::evolves);
        occurring().stream().filter(declared::contains).forEach(stages::add);
        return stages;
    }

    /** Names a declared stage by its function, and a further subgrid of an unknown by its first point. */
    public List<String> stageNames() {
        return stages().stream()
                .map(stage -> declared.contains(stage)
                        ? GridFunction.of(ring, stage).name()
                        : GridFunction.of(ring, stage).plain(ring))
                .distinct()
                .toList();
    }

    public Scheme withStages(Collection<Integer> further) {
        return new Scheme(
                ring,
                fractions,
                unknowns,
                Stream.concat(declared.stream(), further.stream()).collect(Collectors.toSet()));
    }

    /** Tells whether an equation takes a subgrid from one time to the next, as leapfrog does for each of its two. */
    private boolean evolves(int subgrid) {
        List<Integer> all =
                GridFunction.named(ring, GridFunction.of(ring, subgrid).name());
        return equations().stream()
                .anyMatch(equation -> all.stream()
                        .allMatch(function -> (function == subgrid)
                                == (equation.monomials().stream()
                                                .filter(each -> each.function() == function)
                                                .map(each -> each.shift().get(TIME))
                                                .distinct()
                                                .count()
                                        > 1)));
    }

    /** Returns the subgrids that occur, except for the first one of each function. */
    private List<Integer> intermediate() {
        Set<String> names = new HashSet<>();
        List<Integer> later = new ArrayList<>();
        for (int function : occurring()) {
            if (!names.add(GridFunction.of(ring, function).name())) {
                later.add(function);
            }
        }
        return later;
    }

    /** Shifts each equation so that its stencil surrounds the point of the indices. */
    public Scheme centred() {
        return new Scheme(
                ring,
                fractions.stream()
                        .map(equation -> {
                            Shift shift = equation.numerator().centring(ring);
                            return equation.map(part -> GridFunction.normalised(part.shifted(shift), ring));
                        })
                        .toList(),
                unknowns,
                declared);
    }
}
