package org.lda.engine.feynman.sectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lda.engine.LimitExceededException;
import org.lda.engine.Meter;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;

/**
 * The sectors of some families that are not zero, and a key for each integral in them that orders it as Laporta does. A
 * sector has a bit for each of its lines, and above those the position of its family.
 */
public final class Sectors {
    /** The key of all integrals that are scaleless, or lack a cut line. */
    public static final long ZERO = 0;

    static final int MOST_DOTS = 1023;
    static final int MOST_RANK = 511;

    private static final int RANK_SHIFT = 28;
    private static final int DOTS_SHIFT = 37;
    private static final int SECTOR_SHIFT = 47;
    private static final int MOST_SECTORS = (1 << (Long.SIZE - 1 - SECTOR_SHIFT)) - 1;

    /** The sectors that are not zero, the simplest first. */
    public final List<Integer> nonzero;

    private final FamilySet families;
    private final List<GraphPolynomial> polynomials;

    /**
     * The place of each family's sectors in that list, counted from 1. A sector that is zero, or not of the family,
     * has 0.
     */
    private final int[][] places;

    /**
     * The entry [n][s] counts the ways to write s as an ordered sum of n numbers from 0 up. A count that is too large
     * saturates.
     */
    private final long[][] compositions;

    public Sectors(FamilySet families, Meter meter) {
        this(families, Optional.empty(), meter);
    }

    /** If the sectors that are not zero are known from a store, they are not sought again. */
    public Sectors(FamilySet families, Optional<List<Integer>> known, Meter meter) {
        this.families = families;
        Map<Coefficient, Integer> numbers = new HashMap<>();
        polynomials = families.members().stream()
                .map(family -> new GraphPolynomial(family, numbers))
                .toList();
        places = IntStream.range(0, polynomials.size())
                .mapToObj(family -> known.isPresent()
                        ? new int[1 << families.members().get(family).propagators()]
                        : nonzero(families.members().get(family), polynomials.get(family), meter))
                .toArray(int[][]::new);
        known.ifPresent(all -> all.forEach(sector -> places[familyOf(sector)][numberOf(sector)] = 1));
        nonzero = IntStream.range(0, places.length)
                .flatMap(family -> IntStream.range(0, places[family].length).map(number -> of(family, number)))
                .filter(this::has)
                .boxed()
                .sorted(Comparator.comparingInt(Sectors::lineCount))
                .toList();
        if (nonzero.size() > MOST_SECTORS) {
            throw new LimitExceededException("The family has more than " + MOST_SECTORS
                    + " sectors. Declare as numerators what never has a positive power.");
        }
        for (int i = 0; i < nonzero.size(); i++) {
            places[familyOf(nonzero.get(i))][numberOf(nonzero.get(i))] = i + 1;
        }
        compositions = new long
                [families.members().stream().mapToInt(Family::size).max().orElseThrow() + 2][MOST_DOTS + 1];
        compositions[0][0] = 1;
        for (int terms = 1; terms < compositions.length; terms++) {
            for (int total = 0; total <= MOST_DOTS; total++) {
                compositions[terms][total] = Math.min(
                        1L << 30, compositions[terms - 1][total] + (total == 0 ? 0 : compositions[terms][total - 1]));
            }
        }
    }

    /** 1 for each sector that is not zero. */
    private static int[] nonzero(Family family, GraphPolynomial polynomial, Meter meter) {
        int[] marks = new int[1 << family.propagators()];
        for (int sector = 1; sector < marks.length; sector++) {
            meter.checkCancelled();
            boolean hasScale = false;
            for (int line : lines(sector)) {
                hasScale |= marks[sector - (1 << line)] != 0;
            }
            marks[sector] = family.hasSector(sector)
                            && family.hasCutLines(sector)
                            && (hasScale || !polynomial.isScaleless(sector))
                    ? 1
                    : 0;
        }
        return marks;
    }

    public static int of(int family, int number) {
        return family << Family.MOST_PROPAGATORS | number;
    }

    public static int of(Monomial integral) {
        return of(integral.function(), Family.sectorOf(integral));
    }

    /** The position of its family. */
    public static int familyOf(int sector) {
        return sector >> Family.MOST_PROPAGATORS;
    }

    /** The number that a sector has within its family. */
    public static int numberOf(int sector) {
        return sector & ((1 << Family.MOST_PROPAGATORS) - 1);
    }

    /** Whether a sector is another one, or a subsector of it. */
    public static boolean isWithin(int part, int whole) {
        return familyOf(part) == familyOf(whole) && (part & ~whole) == 0;
    }

    public static int lineCount(int sector) {
        return Integer.bitCount(numberOf(sector));
    }

    public Family family(int sector) {
        return families.members().get(familyOf(sector));
    }

    /** The graph polynomial of the family to which a sector belongs. */
    public GraphPolynomial polynomial(int sector) {
        return polynomials.get(familyOf(sector));
    }

    public static int[] lines(int sector) {
        int[] lines = new int[lineCount(sector)];
        for (int i = 0, rest = numberOf(sector); rest != 0; rest &= rest - 1) {
            lines[i++] = Integer.numberOfTrailingZeros(rest);
        }
        return lines;
    }

    public long key(Monomial integral) {
        return key(integral.function(), Family.powers(integral));
    }

    public long key(int family, int[] powers) {
        int size = powers.length;
        int sector = 0;
        int dots = 0;
        int rank = 0;
        for (int i = 0; i < size; i++) {
            sector |= powers[i] > 0 ? 1 << i : 0;
            dots += Math.max(0, powers[i] - 1);
            rank += Math.max(0, -powers[i]);
        }
        if (places[family][sector] == 0) {
            return ZERO;
        }
        int lines = Integer.bitCount(sector);
        if (dots > MOST_DOTS
                || rank > MOST_RANK
                || compositions[lines][dots] * compositions[size - lines][rank] > 1L << RANK_SHIFT) {
            String excess = dots > MOST_DOTS
                    ? "are beyond the limit of " + MOST_DOTS + " dots"
                    : rank > MOST_RANK
                            ? "are beyond the limit of " + MOST_RANK + " on the rank"
                            : "outnumber, in their sector, the limit of " + (1L << RANK_SHIFT);
            throw new LimitExceededException(
                    "Integrals with " + dots + " dots and numerators of rank " + rank + " " + excess + ".");
        }
        long position = position(powers, true) * compositions[size - lines][rank] + position(powers, false);
        return (long) places[family][sector] << SECTOR_SHIFT
                | (long) dots << DOTS_SHIFT
                | (long) rank << RANK_SHIFT
                | position;
    }

    /**
     * The position of a distribution of dots, or of numerators, among all with the same total, in the combinatorial
     * number system.
     */
    private long position(int[] powers, boolean ofDots) {
        long position = 0;
        int before = 0;
        int terms = 0;
        for (int power : powers) {
            if ((power > 0) == ofDots) {
                position += before == 0 ? 0 : compositions[terms + 1][before - 1];
                before += ofDots ? power - 1 : -power;
                terms++;
            }
        }
        return position;
    }

    /** The powers of the integral that has this key. */
    public int[] powers(long key) {
        int sector = sectorOf(key);
        Complexity complexity = complexityOf(key);
        int[] powers = new int[family(sector).size()];
        Arrays.stream(lines(sector)).forEach(line -> powers[line] = 1);
        long position = key & ((1L << RANK_SHIFT) - 1);
        long numerators = compositions[powers.length - lineCount(sector)][complexity.rank()];
        share(complexity.dots(), position / numerators, true, powers);
        share(complexity.rank(), position % numerators, false, powers);
        return powers;
    }

    /** Shares a total among the lines, or among the others, in the way that has a {@linkplain #position position}. */
    private void share(int total, long position, boolean ofDots, int[] powers) {
        int[] indices = IntStream.range(0, powers.length)
                .filter(index -> (powers[index] > 0) == ofDots)
                .toArray();
        int left = total;
        long rest = position;
        for (int terms = indices.length - 1; terms >= 0; terms--) {
            int before = 0;
            while (terms > 0 && before < left && compositions[terms + 1][before] <= rest) {
                before++;
            }
            rest -= before == 0 ? 0 : compositions[terms + 1][before - 1];
            powers[indices[terms]] += ofDots ? left - before : before - left;
            left = before;
        }
    }

    /** False if it is zero, or not of the family. */
    public boolean has(int sector) {
        return place(sector) != 0;
    }

    /** Orders the sectors, simplest first. */
    public int place(int sector) {
        return places[familyOf(sector)][numberOf(sector)];
    }

    public int sectorOf(long key) {
        return nonzero.get((int) (key >> SECTOR_SHIFT) - 1);
    }

    public static Complexity complexityOf(long key) {
        return new Complexity((int) (key >> DOTS_SHIFT) & MOST_DOTS, (int) (key >> RANK_SHIFT) & MOST_RANK);
    }

    /** How many integrals have a complexity. It saturates, beyond a billion. */
    public long count(int sector, Complexity complexity) {
        return complexity.dots() > MOST_DOTS || complexity.rank() > MOST_RANK
                ? Integer.MAX_VALUE
                : compositions[lineCount(sector)][complexity.dots()]
                        * compositions[family(sector).size() - lineCount(sector)][complexity.rank()];
    }

    /** The powers of a complexity's integrals, simplest first. */
    public List<int[]> integrals(int sector, Complexity complexity) {
        List<int[]> found = new ArrayList<>();
        int size = family(sector).size();
        distribute(numberOf(sector), new int[size], size - 1, complexity.dots(), complexity.rank(), found);
        return found;
    }

    private void distribute(int sector, int[] powers, int index, int dots, int rank, List<int[]> found) {
        if (index < 0) {
            if (dots == 0 && rank == 0) {
                found.add(powers.clone());
            }
            return;
        }
        boolean isLine = index < Integer.SIZE && (sector >> index & 1) != 0;
        for (int share = isLine ? dots : rank; share >= 0; share--) {
            powers[index] = isLine ? 1 + share : -share;
            distribute(sector, powers, index - 1, isLine ? dots - share : dots, isLine ? rank : rank - share, found);
        }
    }
}
