package org.lda.engine.feynman.family;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Shift;
import org.lda.engine.algebra.Substitution;

/**
 * The integrals of 1/(D1^a1 ... Dn^an) over the loop momenta, in dimensional regularisation. An integral is a monomial
 * whose shift is its powers, of function 0 unless the family is one of a {@link FamilySet}.
 *
 * @param denominators complete, perhaps dependent, and {@linkplain Kinematics#evaluated evaluated}
 * @param propagators how many of them, from the first on, may have a positive power
 * @param topSectors all integrals of the family are in these or below them
 * @param cut a bit for each cut line: an integral without a positive power on each is zero
 * @param preferred integrals to choose as masters
 */
public record Family(
        Kinematics kinematics,
        List<SortedMap<ScalarProduct, Coefficient>> denominators,
        int propagators,
        List<Integer> topSectors,
        int cut,
        boolean usesSymmetries,
        List<Monomial> preferred) {
    public static final int MOST_LOOPS = 6;
    public static final int MOST_EXTERNALS = 20;
    public static final int MOST_PROPAGATORS = 20;

    /** Laporta's: by the number of lines, the family, the sector, the dots, and the rank of the numerators. */
    public static final Comparator<Monomial> ORDER = Comparator.comparingInt(
                    (Monomial integral) -> Integer.bitCount(sectorOf(integral)))
            .thenComparingInt(Monomial::function)
            .thenComparingInt(Family::sectorOf)
            .thenComparingInt(integral -> Arrays.stream(powers(integral))
                    .map(power -> Math.max(0, power))
                    .sum())
            .thenComparingInt(integral -> Arrays.stream(powers(integral))
                    .map(power -> Math.max(0, -power))
                    .sum())
            .thenComparing(Family::powers, Arrays::compare);

    public DifferenceRing ring() {
        return kinematics.ring();
    }

    public int size() {
        return denominators.size();
    }

    /** A bit for each positive power, the first lowest, as Kira numbers sectors. */
    public static int sectorOf(Monomial integral) {
        int sector = 0;
        for (int i = 0; i < integral.shift().size(); i++) {
            sector |= integral.shift().get(i) > 0 ? 1 << i : 0;
        }
        return sector;
    }

    public boolean hasSector(int sector) {
        return topSectors.stream().anyMatch(top -> (sector & ~top) == 0);
    }

    public boolean hasCutLines(int sector) {
        return (cut & ~sector) == 0;
    }

    public boolean hasDependentDenominators() {
        return size() > kinematics.unknownProducts().size();
    }

    /** How many sectors with its cut lines it has with 0, 1, 2, ... lines, the scaleless ones included. */
    public List<Integer> sectorCounts() {
        int[] counts = new int[propagators + 1];
        IntStream.range(0, 1 << propagators)
                .filter(sector -> hasSector(sector) && hasCutLines(sector))
                .forEach(sector -> counts[Integer.bitCount(sector)]++);
        return Arrays.stream(counts).boxed().toList();
    }

    /** The integral with the power 1 on each line of a sector. */
    public Monomial corner(int sector) {
        return new Monomial(0, Shift.tabulate(size(), i -> i < propagators ? (sector >> i) & 1 : 0));
    }

    public static int[] powers(Monomial integral) {
        int[] powers = new int[integral.shift().size()];
        Arrays.setAll(powers, integral.shift()::get);
        return powers;
    }

    /** Takes the family to another ring, which must have all its parameters. */
    Family in(DifferenceRing wider) {
        Function<Map<ScalarProduct, Coefficient>, SortedMap<ScalarProduct, Coefficient>> moved = sum -> {
            SortedMap<ScalarProduct, Coefficient> result = new TreeMap<>(sum);
            result.replaceAll((product, value) -> Substitution.moved(value, ring(), wider));
            return result;
        };
        return new Family(
                new Kinematics(wider, kinematics.loops(), kinematics.externals(), moved.apply(kinematics.products())),
                denominators.stream().map(moved).toList(),
                propagators,
                topSectors,
                cut,
                usesSymmetries,
                preferred);
    }

    /** A seed for drawing primes and points, which is the same in every process. */
    public long seed() {
        return 31L * denominators.hashCode() + kinematics.products().hashCode();
    }
}
