package org.lda.engine.bases.differential;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.Budget;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Shift;
import org.lda.engine.factoring.FunctionFactors;

/**
 * A coherent autoreduced set that follows from some differential equations, and takes each of them to zero: the general
 * case of a decomposition by Rosenfeld and Gröbner's algorithm. See Boulier, Lazard, Ollivier and Petitot,
 * <i>Representation for the radical of a finitely generated differential ideal</i>.
 *
 * @param syzygies the combinations that come to zero; they generate all compatibility conditions of the equations
 */
public record CharacteristicSet(
        RittReduction division, List<DifferencePolynomial> syzygies, Comparator<Monomial> ranking, Jets jets) {

    public static CharacteristicSet of(
            List<RittReduction.Consequence> equations, Comparator<Monomial> ranking, Jets jets) {
        RittReduction division = new RittReduction(equations, ranking, jets);
        while (!division.isContradictory()) {
            List<RittReduction.Consequence> remainders = Stream.concat(
                            equations.stream(), integrabilityConditions(division, jets.ring).stream())
                    .map(each -> division.divide(each).remainder())
                    .toList();
            if (remainders.stream().allMatch(each -> each.value().isZero())) {
                return new CharacteristicSet(
                        division,
                        remainders.stream()
                                .map(RittReduction.Consequence::combination)
                                .filter(each -> !each.isZero())
                                .toList(),
                        ranking,
                        jets);
            }
            division.addAll(remainders);
        }
        return new CharacteristicSet(division, List.of(), ranking, jets);
    }

    /**
     * Tries several rankings, and returns the first set that needs no proviso, or else the one with the shortest
     * provisos. Each ranking is allowed the given work. If that is enough for none, the budget counts as spent.
     */
    public static CharacteristicSet simplest(
            List<RittReduction.Consequence> equations, int unknowns, long work, Jets jets) {
        Optional<CharacteristicSet> best = Optional.empty();
        long fewest = Long.MAX_VALUE;
        for (Ranking ranking : rankings(jets.ring, unknowns)) {
            jets.budget.refill(work);
            Optional<Map.Entry<CharacteristicSet, Long>> found = Budget.unlessSpent(() -> {
                CharacteristicSet set = of(equations, ranking, jets);
                return Map.entry(
                        set,
                        set.isPrime()
                                ? set.provisos().stream()
                                        .mapToLong(DifferencePolynomial::words)
                                        .sum()
                                : Integer.MAX_VALUE);
            });
            if (found.isPresent() && found.get().getValue() < fewest) {
                best = Optional.of(found.get().getKey());
                fewest = found.get().getValue();
            }
            if (fewest == 0) {
                break;
            }
        }
        jets.budget.refill(work);
        return best.orElseThrow(Budget::spent);
    }

    /** Returns the ranking in which any derivative along the first index is above those along the others. */
    public static Ranking ofEvolution(DifferenceRing ring, int unknowns) {
        return rankings(ring, unknowns).get(0);
    }

    /**
     * Lists the rankings to try: that of an evolution along the first index, the one by degree, and those of evolutions
     * along the other indices. Sources rank lowest in all of them.
     */
    private static List<Ranking> rankings(DifferenceRing ring, int unknowns) {
        List<Integer> indices = Ranking.oneBlock(ring.indices().size()).get(0);
        List<List<List<Integer>>> blocks = new ArrayList<>(indices.stream()
                .map(first -> List.of(
                        List.of(first),
                        indices.stream().filter(other -> !other.equals(first)).toList()))
                .toList());
        blocks.add(1, List.of(indices));
        return blocks.stream()
                .map(each -> each.stream().filter(block -> !block.isEmpty()).toList())
                .distinct()
                .map(each -> new Ranking(Ranking.oneBlock(unknowns), each)
                        .above(ring.functions().size() - unknowns))
                .toList();
    }

    /**
     * Returns what must reduce to zero for the set to be coherent: the cross-derivatives of equations that lead with
     * the same function, and the derivatives along indices on which a leading function does not depend.
     */
    private static List<RittReduction.Consequence> integrabilityConditions(
            RittReduction division, DifferenceRing ring) {
        List<RittReduction.Consequence> conditions = new ArrayList<>();
        List<Monomial> leaders = division.leaders();
        for (int i = 0; i < leaders.size(); i++) {
            Monomial own = leaders.get(i);
            RittReduction.Consequence equation = division.equations().get(i);
            for (int j = 0; j < i; j++) {
                Shift common = own.shift().max(leaders.get(j).shift());
                if (own.function() == leaders.get(j).function()) {
                    conditions.add(division.lowered(
                            division.derivative(equation, common.minus(own.shift())),
                            division.derivative(
                                    division.equations().get(j),
                                    common.minus(leaders.get(j).shift())),
                            new Monomial(own.function(), common),
                            new ArrayList<>()));
                }
            }
            IntStream.range(0, ring.indices().size())
                    .filter(index -> !GridFunction.of(ring, own.function()).dependsOn(index))
                    .forEach(index -> conditions.add(
                            division.derivative(equation, ring.noShift().with(index, 1))));
        }
        return conditions;
    }

    public List<Monomial> leaders() {
        return List.copyOf(division.leaders());
    }

    public List<DifferencePolynomial> equations() {
        return division.equations().stream()
                .map(RittReduction.Consequence::value)
                .toList();
    }

    public DifferencePolynomial remainder(DifferencePolynomial polynomial) {
        return division.divide(RittReduction.Consequence.of(polynomial))
                .remainder()
                .value();
    }

    /**
     * Tells whether the set is known to be that of a prime ideal. The equations then have a generic solution, on which
     * exactly those polynomials vanish that the set reduces to zero. The ideal is prime if all elements are linear in
     * their leaders, except perhaps for one that is irreducible.
     */
    public boolean isPrime() {
        List<Integer> nonlinear = IntStream.range(0, leaders().size())
                .filter(i -> degree(i) > 1)
                .boxed()
                .toList();
        return !division.isContradictory()
                && nonlinear.size() <= 1
                && nonlinear.stream()
                        .allMatch(i -> FunctionFactors.of(equations().get(i), jets.budget).stream()
                                .anyMatch(factor -> factor.degree(leaders().get(i)) == degree(i)));
    }

    /**
     * Returns the factors of the initials and separants. Where none is zero, the set has the same solutions as the
     * equations.
     */
    public List<DifferencePolynomial> provisos() {
        return IntStream.range(0, leaders().size())
                .boxed()
                .flatMap(i -> Stream.of(equations().get(i).coefficient(leaders().get(i), degree(i)), separant(i)))
                .flatMap(each -> FunctionFactors.of(each, jets.budget).stream())
                .distinct()
                .toList();
    }

    private DifferencePolynomial separant(int element) {
        Monomial leader = leaders().get(element);
        DifferencePolynomial sum = DifferencePolynomial.ZERO;
        for (int power = degree(element); power > 0; power--) {
            sum = sum.times(jets.of(leader))
                    .plus(equations().get(element).coefficient(leader, power).times(jets.ring.number(power)));
        }
        return sum;
    }

    private int degree(int element) {
        return equations().get(element).degree(leaders().get(element));
    }
}
