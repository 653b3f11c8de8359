package org.lda.engine.feynman.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.feynman.sectors.Complexity;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.modular.elimination.RowSpace;
import org.lda.engine.modular.elimination.SparseSum;

/**
 * The integrals of one sector that no identity reduces on its maximal cut.
 *
 * @param masters under their keys
 * @param dotted integrals without numerators that span the same, as far as there are any; only these have images
 *     under the symmetries of the graph polynomial
 */
record SectorMasters(SortedMap<Long, Monomial> masters, List<Monomial> dotted) {
    private static final int LEAST_DEGREE = 3;
    private static final int MOST_DEGREE = 12;

    /**
     * Seeds to ever higher degrees, each at a sample of its own, until two agree and the masters lie well inside. That
     * an integral reduces is a proof, so a sector in which all the simplest do is finished at once; so is one
     * that is down to the number of masters that is expected, if that is not negative.
     */
    static SectorMasters of(
            int sector,
            int margin,
            int expected,
            IntFunction<Identities.Numbers> samples,
            boolean wantsDotted,
            Meter meter) {
        SortedMap<Long, Monomial> previous = new TreeMap<>();
        for (int degree = 2 + margin; degree <= MOST_DEGREE; degree++) {
            Identities.Numbers numbers = samples.apply(degree);
            MaximalCut cut = new MaximalCut(sector, numbers, meter);
            SortedMap<Long, Monomial> found = irreducible(cut, numbers.sectors, degree, 2 + margin);
            if (found.isEmpty()) {
                return new SectorMasters(found, List.of());
            }
            int reach = found.keySet().stream()
                    .mapToInt(key -> Sectors.complexityOf(key).degree())
                    .max()
                    .orElseThrow();
            if ((found.size() == expected && reach < degree - 1)
                    || (found.equals(previous) && degree >= Math.max(LEAST_DEGREE, reach + 2))) {
                return new SectorMasters(
                        found, wantsDotted ? dotted(cut, numbers, found.keySet(), reach + 3) : List.of());
            }
            previous = found;
        }
        throw new UnstableException(sector);
    }

    /** The integrals below the degree of the seeds that no equation of the cut reduces. */
    private static SortedMap<Long, Monomial> irreducible(MaximalCut cut, Sectors sectors, int degree, int mostDots) {
        SortedMap<Long, Monomial> found = new TreeMap<>();
        for (Complexity complexity : Complexity.upToDegree(degree - 1, mostDots)) {
            sectors.integrals(cut.sector, complexity).stream()
                    .filter(cut.identities::isPlain)
                    .forEach(powers ->
                            found.put(sectors.key(Sectors.familyOf(cut.sector), powers), integral(cut, powers)));
        }
        for (Complexity complexity : Complexity.upToDegree(degree, mostDots)) {
            if (!found.isEmpty()) {
                cut.seed(complexity);
                found.keySet().removeIf(cut.space::isPivot);
            }
        }
        return found;
    }

    private static List<Monomial> dotted(MaximalCut cut, Identities.Numbers numbers, Set<Long> masters, int mostDots) {
        List<Monomial> dotted = new ArrayList<>();
        RowSpace spanned = new RowSpace(numbers.field);
        for (int dots = 0; dots <= mostDots && dotted.size() < masters.size(); dots++) {
            for (int[] powers : numbers.sectors.integrals(cut.sector, new Complexity(dots, 0))) {
                SparseSum integral = new SparseSum(numbers.field);
                integral.add(numbers.sectors.key(integral(cut, powers)), numbers.field.one());
                if (dotted.size() < masters.size()) {
                    cut.seedUntilReduced(integral, masters);
                    if (spanned.add(cut.space.reduce(integral))) {
                        dotted.add(integral(cut, powers));
                    }
                }
            }
        }
        return dotted;
    }

    private static Monomial integral(MaximalCut cut, int[] powers) {
        return new Monomial(Sectors.familyOf(cut.sector), Shift.of(powers));
    }
}
