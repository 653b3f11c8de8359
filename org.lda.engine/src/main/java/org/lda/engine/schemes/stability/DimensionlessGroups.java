package org.lda.engine.schemes.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Polynomial;
import org.lda.engine.algebra.RationalFunctions;
import org.lda.engine.algebra.Role;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.generic.Echelon;
import org.lda.engine.real.Domain;

/**
 * Dimensional analysis, which lowers the number of variables in a decision. If a scaling of the parameters leaves the
 * amplification factors as they are, a parameter that is known not to be zero can be taken as 1. Each of the others
 * then stands for a group such as a*tau/h^2.
 *
 * @param kept the ring's variables that stay
 * @param values the group for which each of them stands
 * @param domains whether each group is positive or may be any real number
 */
record DimensionlessGroups(List<Integer> kept, List<Coefficient> values, List<Domain> domains) {
    static DimensionlessGroups of(Symbol symbol, DifferenceRing ring) {
        List<Integer> positive = ring.variablesAs(Role.Kind.STEP);
        Predicate<Integer> isNonzero = variable -> positive.contains(variable)
                || symbol.divisors()
                        .contains(Polynomial.variable(symbol.variables().count(), variable));
        // The highest variables become pivots, and so stay. Those that may be zero rank highest, and the last step
        // lowest.
        Echelon<Integer, Coefficient> lattice = new Echelon<>(
                Comparator.comparing((Integer variable) -> !isNonzero.test(variable))
                        .thenComparing(variable -> !positive.contains(variable))
                        .thenComparing(Comparator.reverseOrder()),
                RationalFunctions.over(ring));
        differences(symbol)
                .forEach(difference -> lattice.add(IntStream.range(0, difference.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                variable -> variable, variable -> ring.number(difference.get(variable))))));
        List<Integer> occurring = IntStream.range(0, symbol.variables().parameters())
                .filter(variable -> symbol.polynomials().anyMatch(each -> each.degree(variable) > 0))
                .boxed()
                .toList();
        Map<Integer, Map<Integer, Coefficient>> weights = new HashMap<>();
        occurring.forEach(variable -> weights.put(variable, lattice.reduce(Map.of(variable, ring.number(1)))));
        List<Integer> scaled = occurring.stream()
                .filter(variable -> isNonzero.test(variable)
                        && !lattice.isPivot(variable)
                        && weights.values().stream()
                                .allMatch(weight -> weight.getOrDefault(variable, ring.number(0))
                                        .denominator()
                                        .isOne()))
                .toList();
        DimensionlessGroups groups = new DimensionlessGroups(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int variable : occurring) {
            Coefficient value = ring.variable(variable);
            boolean isPositive = positive.contains(variable);
            for (int unit : scaled) {
                int weight = Objects.requireNonNull(weights.get(variable))
                        .getOrDefault(unit, ring.number(0))
                        .numerator()
                        .leadingCoefficient()
                        .intValueExact();
                value = value.times(ring.variable(unit).pow(-weight));
                isPositive &= positive.contains(unit) || weight % 2 == 0;
            }
            if (!scaled.contains(variable)) {
                groups.add(variable, value, isPositive, symbol);
            }
        }
        return groups;
    }

    List<Stability.Group> described() {
        return IntStream.range(0, kept.size())
                .mapToObj(i -> new Stability.Group(values.get(i), domains.get(i) == Domain.POSITIVE))
                .toList();
    }

    /** Variables that occur only as a product, such as a*r, make one group. */
    private void add(int variable, Coefficient value, boolean isPositive, Symbol symbol) {
        for (int group = 0; group < kept.size(); group++) {
            if (areTwins(kept.get(group), variable, symbol)) {
                values.set(group, values.get(group).times(value));
                domains.set(group, isPositive ? domains.get(group) : Domain.REAL);
                return;
            }
        }
        kept.add(variable);
        values.add(value);
        domains.add(isPositive ? Domain.POSITIVE : Domain.REAL);
    }

    private static boolean areTwins(int first, int second, Symbol symbol) {
        boolean[] differ = {false};
        symbol.polynomials()
                .forEach(polynomial ->
                        polynomial.forEachTerm((term, number) -> differ[0] |= term[first] != term[second]));
        return !differ[0];
    }

    /**
     * Returns the differences between the exponents of the parameters in two terms of one polynomial. A scaling keeps
     * the roots as they are if it gives each difference the weight 0.
     */
    private static Set<Shift> differences(Symbol symbol) {
        Set<Shift> differences = new LinkedHashSet<>();
        symbol.polynomials().forEach(polynomial -> {
            List<Shift> terms = new ArrayList<>();
            polynomial.forEachTerm((term, number) ->
                    terms.add(Shift.of(Arrays.copyOf(term, symbol.variables().parameters()))));
            terms.forEach(term -> differences.add(term.minus(terms.get(0))));
        });
        return differences;
    }
}
