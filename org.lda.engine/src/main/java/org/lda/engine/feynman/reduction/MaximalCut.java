package org.lda.engine.feynman.reduction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.lda.engine.feynman.sectors.Complexity;
import org.lda.engine.feynman.sectors.Sectors;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.linear.RowSpace;
import org.lda.engine.linear.SparseSum;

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
    private final Identities.Numbers numbers;
    private final Monitor monitor;
    private final Set<Complexity> seeded = new HashSet<>();
    private final List<Seed.Equation> independent = new ArrayList<>();
    private final long[] keys;
    private final long[] values;

    MaximalCut(int sector, Identities.Numbers numbers, Monitor monitor) {
        this.sector = sector;
        this.numbers = numbers;
        this.monitor = monitor;
        space = new RowSpace(numbers.field);
        keys = new long[numbers.longest()];
        values = new long[keys.length];
    }

    /** Adds all identities at all seeds of a complexity, unless they are there. */
    void seed(Complexity complexity) {
        if (!seeded.add(complexity)) {
            return;
        }
        for (int[] powers : numbers.sectors.integrals(sector, complexity)) {
            monitor.checkCancelled();
            Seed seed = new Seed(numbers.sectors, sector, powers);
            for (int identity : numbers.of(sector)) {
                add(new Seed.Equation(sector, identity, powers), seed);
            }
        }
    }

    void add(Seed.Equation equation) {
        add(equation, new Seed(numbers.sectors, sector, equation.powers()));
    }

    private void add(Seed.Equation equation, Seed seed) {
        if (space.add(keys, values, numbers.write(equation.identity(), seed, true, keys, values))) {
            independent.add(equation);
        }
    }

    /**
     * Seeds ever wider until only masters are left of a sum, with as few dots as will do, since they spread to the
     * subsectors. Throws {@link UnstableException} if the masters prove wrong.
     */
    void seedUntilReduced(SparseSum sum, Set<Long> masters) {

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
                int size = numbers.write(
                        equation.identity(), new Seed(numbers.sectors, sector, equation.powers()), false, keys, values);
                for (int term = 0; term < size; term++) {
                    rest.add(keys[term], numbers.field.minus(0, numbers.field.times(multiples[i], values[term])));
                }
            }
        }
        return used;
    }
}
