package org.lda.engine.feynman.reduction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.lda.engine.Meter;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.feynman.family.Identity;
import org.lda.engine.feynman.sectors.Complexity;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.modular.elimination.RowSpace;
import org.lda.engine.modular.elimination.SparseSum;

/** The equations of one sector on its maximal cut, where the integrals of its subsectors count as zero. */
final class MaximalCut {
    /** What is added to the complexities of a sum, in turn. The identities add a dot themselves, so that is taken off first. */
    private static final List<Complexity> MARGINS = List.of(
            new Complexity(0, 0),
            new Complexity(0, 1),
            new Complexity(1, 0),
            new Complexity(1, 1),
            new Complexity(1, 2),
            new Complexity(2, 2),
            new Complexity(2, 3),
            new Complexity(3, 4));

    final int sector;
    final RowSpace space;
    final SectorIdentities identities;
    private final Identities.Numbers numbers;
    private final long[][] coefficients;
    private final Meter meter;
    private final Set<Complexity> seeded = new HashSet<>();
    /** The keys of the integrals whose partial fractions are there. */
    private final Set<Long> split = new HashSet<>();

    private final List<Seed.Equation> independent = new ArrayList<>();
    private final long[] keys;
    private final long[] values;

    MaximalCut(int sector, Identities.Numbers numbers, Meter meter) {
        this.sector = sector;
        this.numbers = numbers;
        this.meter = meter;
        space = new RowSpace(numbers.field);
        identities = numbers.identitiesOf(sector);
        coefficients = numbers.coefficients(identities);
        keys = new long
                [Arrays.stream(coefficients).mapToInt(own -> own.length).max().orElse(0)];
        values = new long[keys.length];
    }

    /** Adds the differential identities at all plain seeds of a complexity, unless they are there. */
    void seed(Complexity complexity) {
        if (!seeded.add(complexity)) {
            return;
        }
        for (int[] powers : numbers.sectors.integrals(sector, complexity)) {
            meter.checkCancelled();
            if (identities.isPlain(powers)) {
                Seed seed = new Seed(numbers.sectors, sector, powers);
                for (int identity = 0; identity < identities.differentialCount; identity++) {
                    add(new Seed.Equation(sector, identity, powers), seed);
                }
            }
        }
    }

    /** Adds the partial fractions that leave only plain integrals of a sum. */
    private void split(SparseSum sum) {
        Deque<Long> pending = sum.keys().boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!pending.isEmpty()) {
            meter.checkCancelled();
            long key = pending.pop();
            if (split.add(key)) {
                identities.splitting(sector, numbers.sectors.powers(key)).ifPresent(equation -> {
                    Seed seed = new Seed(numbers.sectors, sector, equation.powers());
                    Arrays.stream(keys, 0, write(equation.identity(), seed, true))
                            .forEach(pending::add);
                    add(equation, seed);
                });
            }
        }
    }

    void add(Seed.Equation equation) {
        add(equation, new Seed(numbers.sectors, sector, equation.powers()));
    }

    private void add(Seed.Equation equation, Seed seed) {
        if (space.add(keys, values, write(equation.identity(), seed, true))) {
            independent.add(equation);
        }
    }

    /** Writes the terms that stay in this sector, or else the others, and returns their number. A key may repeat. */
    private int write(int identity, Seed seed, boolean inSector) {
        Identity.Term[] terms = identities.terms[identity];
        long[] own = coefficients[identity];
        PrimeField field = numbers.field;
        int size = 0;
        for (int i = 0; i < terms.length; i++) {
            int factor = seed.factor(terms[i]);
            if (factor != 0 && seed.leavesSector(terms[i]) != inSector && seed.key(terms[i]) != Sectors.ZERO) {
                keys[size] = seed.key(terms[i]);
                values[size++] = factor == 1 ? own[i] : field.times(own[i], field.of(factor));
            }
        }
        return size;
    }

    /**
     * Seeds ever wider until only masters are left of a sum, with as few dots as will do, since they spread to the
     * subsectors. Throws {@link UnstableException} if the masters prove wrong.
     */
    void seedUntilReduced(SparseSum sum, Set<Long> masters) {
        if (identities.hasSpareDenominators()) {
            split(sum);
        }
        BooleanSupplier isReduced = () -> space.reduce(sum).keys().allMatch(masters::contains);
        for (int i = 0; !isReduced.getAsBoolean(); i++) {
            if (i == MARGINS.size()) {
                throw new UnstableException(sector);
            }
            Complexity margin = MARGINS.get(i);
            List<Complexity> complexities = space.reduce(sum)
                    .keys()
                    .filter(key -> !masters.contains(key))
                    .mapToObj(Sectors::complexityOf)
                    .distinct()
                    .toList();
            for (Complexity complexity : complexities.stream()
                    .flatMap(own -> new Complexity(
                                    Math.max(0, own.dots() - 1) + margin.dots(), own.rank() + margin.rank())
                            .filled().stream())
                    .distinct()
                    .sorted(Comparator.comparingInt(Complexity::degree).thenComparingInt(Complexity::dots))
                    .toList()) {
                if (!seeded.contains(complexity) && !isReduced.getAsBoolean()) {
                    seed(complexity);
                }
            }
        }
        if (masters.stream().anyMatch(space::isPivot)) {
            throw new UnstableException(sector);
        }
    }

    /**
     * Takes the multiples of equations from a sum that reduce it here, and returns those equations. What they leave in
     * this sector and add in its subsectors goes to the rest.
     */
    List<Seed.Equation> reduce(SparseSum sum, SparseSum rest) {
        space.reduce(sum).forEach(rest::add);
        long[] multiples = space.certificate(sum);
        List<Seed.Equation> used = new ArrayList<>();
        for (int i = 0; i < multiples.length; i++) {
            if (multiples[i] != 0) {
                Seed.Equation equation = independent.get(i);
                used.add(equation);
                int size = write(equation.identity(), new Seed(numbers.sectors, sector, equation.powers()), false);
                for (int term = 0; term < size; term++) {
                    rest.add(keys[term], numbers.field.minus(0, numbers.field.times(multiples[i], values[term])));
                }
            }
        }
        return used;
    }
}
