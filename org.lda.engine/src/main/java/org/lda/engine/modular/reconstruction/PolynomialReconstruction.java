package org.lda.engine.modular.reconstruction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.algebra.finite.Unlucky;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.trace.ProbeRequest;
import org.lda.engine.modular.trace.Probes;

/** Recovers polynomials with rational coefficients from their values, each from as few primes as it needs. */
final class PolynomialReconstruction {
    interface Problem {
        /**
         * Returns the values modulo a prime. A polynomial's tier grows with its size, and one with the tier -1 is not
         * asked for.
         */
        Interpolation.Source source(PrimeField field, int[] tiers);

        /**
         * Returns a term's exponents in the variables of the result. Each polynomial may still add an offset to all its
         * terms.
         */
        int[] restored(int[] exponents);

        /**
         * Tells whether the polynomials are known only up to a constant factor, which may differ from prime to prime.
         */
        boolean isUpToScale();

        /** Returns the test for finished polynomials. It is called once, with the restored exponents of all terms. */
        Judge judge(int[][] exponents);

        default void probing(int prime, double fraction) {}

        default void lifting(int prime, double fraction) {}
    }

    interface Judge {
        /** Accepts a candidate, or returns false to ask for another prime. It is called on several threads. */
        boolean accepts(int polynomial, int[] terms, CoefficientRecovery.Lifted candidate);
    }

    /** The bundles of one prime, with their values. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its array, and is never compared.
    private record Probed(Bundle[] bundles, NewtonBasis basis) {}

    private final Problem problem;
    /** Maps each sparse polynomial to the first polynomial of the bundle in which its terms were found. */
    private final Map<Integer, Integer> sparseOrigins = new HashMap<>();

    private final List<DegreeBounds> bounds;
    private final RandomPoints random;
    private final Probes.Context context;
    private final int[] degrees;
    private final ExponentLattice lattice;
    private final Moduli moduli = new Moduli();
    /**
     * The residues of each polynomial so far. An entry is null before the first prime, and again once it is accepted.
     */
    private final @Nullable CoefficientRecovery[] liftings;
    /** For each term, this is its place in the descending lexicographic order of the restored exponents. */
    private int[] ranks = {};

    private Judge judge = (polynomial, terms, candidate) -> false;

    private PolynomialReconstruction(
            Problem problem, List<DegreeBounds> bounds, RandomPoints random, Probes.Context context) {
        this.problem = problem;
        this.bounds = bounds;
        this.random = random;
        this.context = context;
        degrees = new int[bounds.get(0).each.length];
        bounds.forEach(own -> Arrays.setAll(degrees, variable -> Math.max(degrees[variable], own.each[variable])));
        lattice = new ExponentLattice(degrees.length);
        liftings = new CoefficientRecovery[bounds.size()];
    }

    /**
     * Adds primes until the judge has accepted every wanted polynomial. Throws {@link Unlucky} if the values of one are
     * not those of a polynomial within its bounds.
     */
    static void solve(
            Problem problem, List<DegreeBounds> bounds, int[] wanted, RandomPoints random, Probes.Context context) {
        PolynomialReconstruction all = new PolynomialReconstruction(problem, bounds, random, context);
        for (int[] pending = wanted;
                pending.length > 0;
                pending = Arrays.stream(pending)
                        .filter(function -> all.liftings[function] != null)
                        .toArray()) {
            all.addPrime(pending);
        }
    }

    private void addPrime(int[] pending) {
        PrimeField field = random.nextNarrowField();
        boolean isFirst = moduli.fields.isEmpty();
        moduli.add(field);
        int[] tiers = new int[bounds.size()];
        Arrays.fill(tiers, -1);
        Arrays.stream(pending)
                .forEach(function ->
                        tiers[function] = tier(isFirst ? bounds.get(function).terms() : termsOf(function).length));
        List<int[]> groups = groups(pending, tiers);
        List<ProbeRequest> checks = groups.stream()
                .map(group -> new ProbeRequest(group, new int[1]))
                .toList();
        long[] checkPoint = new long[degrees.length];
        Probed probed = probe(field, tiers, groups, checks, checkPoint);
        if (isFirst) {
            orderTerms();
        }
        long[] monomials = IntStream.range(0, lattice.size())
                .mapToLong(term -> field.monomial(checkPoint, lattice.exponents(term)))
                .toArray();
        Bundle[] bundles = probed.bundles;
        for (int i = 0; isFirst && i < bundles.length; i++) {
            int[] functions = groups.get(i);
            if (bundles[i] instanceof SparseBundle) {
                Arrays.stream(functions).forEach(function -> sparseOrigins.put(function, functions[0]));
            }
        }
        AtomicInteger done = new AtomicInteger();
        problem.lifting(moduli.fields.size(), 0);
        context.cluster()
                .share(new RecoveryTask.Prime(lattice, probed.basis, moduli, ranks, monomials, problem.isUpToScale()))
                .run(
                        Arrays.stream(bundles)
                                .mapToLong(
                                        bundle -> (long) RecoveryTask.COST * bundle.size() * bundle.functions().length)
                                .toArray(),
                        i -> {
                            RecoveryTask task = new RecoveryTask(
                                    bundles[i].samples(),
                                    Arrays.copyOf(checks.get(i).values, groups.get(i).length),
                                    isFirst
                                            ? List.of()
                                            : Arrays.stream(groups.get(i))
                                                    .mapToObj(this::liftingOf)
                                                    .toList());
                            Arrays.fill(bundles, i, i + 1, null);
                            return task;
                        },
                        (attempts, i) -> {
                            IntStream.range(0, attempts.length)
                                    .forEach(lane -> take(groups.get(i)[lane], attempts[lane]));
                            problem.lifting(moduli.fields.size(), (double) done.incrementAndGet() / bundles.length);
                        },
                        context.meter()::checkCancelled);
    }

    /**
     * Probes all groups modulo one prime. This is a method of its own so that the source's memory is free before
     * interpolating.
     */
    private Probed probe(
            PrimeField field, int[] tiers, List<int[]> groups, List<ProbeRequest> checks, long[] checkPoint) {
        problem.probing(moduli.fields.size(), 0);
        Interpolation.Image image = new Interpolation.Image(
                field,
                problem.source(field, tiers),
                degrees,
                Arrays.stream(random.nextPoint(field, Kernel.FUNCTIONS))
                        .mapToDouble(field::balanced)
                        .toArray(),
                random);
        System.arraycopy(image.randomPoint(), 0, checkPoint, 0, checkPoint.length);
        image.source().fill(1, k -> checkPoint, checks, fraction -> {});
        Interpolation interpolation = new Interpolation(
                image, lattice, context.workers(), fraction -> problem.probing(moduli.fields.size(), fraction));
        return new Probed(
                (moduli.fields.size() == 1
                                ? interpolation.discover(
                                        groups,
                                        groups.stream()
                                                .map(group -> Arrays.stream(group)
                                                        .mapToObj(bounds::get)
                                                        .distinct()
                                                        .reduce(DegreeBounds::max)
                                                        .orElseThrow())
                                                .toList())
                                : interpolation.repeat(groups, this::termsOf))
                        .toArray(Bundle[]::new),
                interpolation.basis);
    }

    private static int tier(double terms) {
        return terms <= Kernel.POINTS ? 0 : (int) (Math.log(terms / Kernel.POINTS) / Math.log(1.5));
    }

    /**
     * Groups the polynomials into bundles, the largest first and with similar bounds side by side. A sparse polynomial
     * is grouped only with those with which its terms were found.
     */
    private List<int[]> groups(int[] pending, int[] tiers) {
        int[] sorted = Arrays.stream(pending)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(function -> -tiers[function])
                        .thenComparing(function -> bounds.get(function).each, Arrays::compare))
                .mapToInt(Integer::intValue)
                .toArray();
        List<int[]> groups = new ArrayList<>();
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            to++;
            while (to < sorted.length && to - from < Kernel.FUNCTIONS && origin(sorted[to]) == origin(sorted[from])) {
                to++;
            }
            groups.add(Arrays.copyOfRange(sorted, from, to));
        }
        return groups;
    }

    private int origin(int function) {
        return sparseOrigins.getOrDefault(function, -1);
    }

    private int[] termsOf(int function) {
        return liftingOf(function).terms;
    }

    private CoefficientRecovery liftingOf(int function) {
        return Objects.requireNonNull(liftings[function]);
    }

    private void orderTerms() {
        int[][] restored = IntStream.range(0, lattice.size())
                .mapToObj(term -> problem.restored(lattice.exponents(term)))
                .toArray(int[][]::new);
        Integer[] order = IntStream.range(0, restored.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, (a, b) -> Arrays.compare(restored[b], restored[a]));
        ranks = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            ranks[order[rank]] = rank;
        }
        judge = problem.judge(restored);
    }

    private void take(int function, RecoveryTask.Attempt attempt) {
        if (moduli.fields.size() == 1) {
            liftings[function] = attempt.newest();
        } else {
            liftingOf(function).append(attempt.newest());
        }
        if (attempt.candidate() != null && judge.accepts(function, termsOf(function), attempt.candidate())) {
            liftings[function] = null;
        }
    }
}
