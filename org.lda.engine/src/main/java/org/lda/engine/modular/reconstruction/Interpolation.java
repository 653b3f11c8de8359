package org.lda.engine.modular.reconstruction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lda.engine.algebra.finite.PrimeField;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.modular.kernel.Kernel;
import org.lda.engine.modular.kernel.ScalarKernel;
import org.lda.engine.modular.trace.ProbeRequest;
import org.lda.engine.parallel.Workers;

/** Interpolates polynomials modulo one prime. The first prime finds their terms, and the later ones reuse them. */
final class Interpolation {
    /** Supplies the values of the polynomials at the points that are requested. */
    interface Source {
        void fill(int count, IntFunction<long[]> points, List<ProbeRequest> demands, DoubleConsumer progress);
    }

    /** The polynomials modulo one prime, with the random choices for that prime. A variable of degree 0 is set to 1. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries its arrays, and is never compared.
    record Image(PrimeField field, Source source, int[] degrees, double[] combination, RandomPoints random) {
        long[] randomPoint() {
            long[] point = random.nextPoint(field, degrees.length);
            Arrays.setAll(point, variable -> degrees[variable] > 0 ? point[variable] : field.one());
            return point;
        }

        /** Evaluates one random combination of some functions at each point. */
        long[] combined(int[] functions, int count, IntFunction<long[]> points) {
            ProbeRequest demand =
                    new ProbeRequest(functions, IntStream.range(0, count).toArray());
            source.fill(count, points, List.of(demand), fraction -> {});
            return IntStream.range(0, count)
                    .mapToLong(k -> field.ofBalanced(ScalarKernel.across(
                            demand.values, k * Kernel.FUNCTIONS, combination, (double) field.prime())))
                    .toArray();
        }
    }

    /**
     * Successive degrees are probed together until they have this many points, which keeps all lanes and threads busy.
     */
    private static final int LEAST_POINTS = 4 * Kernel.POINTS;

    private final Image image;
    private final ExponentLattice lattice;
    final NewtonBasis basis;
    private final long[] ratio;
    private final Workers workers;
    private final DoubleConsumer progress;

    Interpolation(Image image, ExponentLattice lattice, Workers workers, DoubleConsumer progress) {
        this.image = image;
        this.lattice = lattice;
        this.workers = workers;
        this.progress = progress;
        basis = new NewtonBasis(image.field, image.degrees, image.random);
        ratio = image.randomPoint();
    }

    /**
     * Finds the terms at the first prime. The groups come largest first, and are tried as sparse until one is not. That
     * one needs dense probes, which serve the smaller groups too.
     */
    List<Bundle> discover(List<int[]> groups, List<DegreeBounds> bounds) {
        List<SparseBundle> sparse = new ArrayList<>();
        while (sparse.size() < groups.size()) {
            int[] functions = groups.get(sparse.size());
            Optional<int[][]> found = SparseBundle.findTerms(functions, bounds.get(sparse.size()), image);
            if (found.isEmpty()) {
                break;
            }
            sparse.add(new SparseBundle(
                    functions,
                    Arrays.stream(found.get()).mapToInt(lattice::addUnlinked).toArray(),
                    lattice,
                    image.field,
                    ratio));
        }
        probe(sparse);
        List<DenseBundle> dense = groups.stream()
                .skip(sparse.size())
                .map(functions -> new DenseBundle(functions, lattice, basis))
                .toList();
        if (!dense.isEmpty()) {
            grow(dense, bounds.subList(sparse.size(), bounds.size()));
        }
        return Stream.<Bundle>concat(sparse.stream(), dense.stream()).toList();
    }

    /** Probes at a later prime, when the terms of each function are known. */
    List<Bundle> repeat(List<int[]> groups, IntFunction<int[]> termsOf) {
        Bundle[] bundles = new Bundle[groups.size()];
        workers.forEach(bundles.length, i -> bundles[i] = covering(groups.get(i), termsOf));
        probe(Arrays.stream(bundles)
                .filter(SparseBundle.class::isInstance)
                .map(SparseBundle.class::cast)
                .toList());
        List<ProbeRequest> demands = Arrays.stream(bundles)
                .filter(DenseBundle.class::isInstance)
                .map(bundle -> ((DenseBundle) bundle).demand(0))
                .toList();
        image.source.fill(lattice.size(), term -> basis.point(lattice.exponents(term)), demands, progress);
        return List.of(bundles);
    }

    private Bundle covering(int[] functions, IntFunction<int[]> termsOf) {
        BitSet terms = new BitSet();
        for (int function : functions) {
            for (int term : termsOf.apply(function)) {
                terms.set(term);
            }
        }
        if (terms.stream().allMatch(lattice::isLinked)) {
            DenseBundle dense = new DenseBundle(functions, lattice, basis);
            BitSet divisors = (BitSet) terms.clone();
            dense.cover(divisors);
            if (terms.cardinality() > SparseBundle.MOST_TERMS
                    || divisors.cardinality() < 8 * terms.cardinality() + LEAST_POINTS) {
                return dense;
            }
        }
        return new SparseBundle(functions, terms.stream().toArray(), lattice, image.field, ratio);
    }

    private void probe(List<SparseBundle> bundles) {
        int count = bundles.stream().mapToInt(Bundle::size).max().orElse(0);
        image.source.fill(
                count,
                k -> SparseBundle.point(image.field, ratio, k),
                bundles.stream().map(SparseBundle::demand).toList(),
                fraction -> {});
    }

    private void grow(List<DenseBundle> bundles, List<DegreeBounds> bounds) {
        DegreeBounds widest = bounds.stream().reduce(DegreeBounds::max).orElseThrow();
        int[] growing = IntStream.range(0, bundles.size()).toArray();
        int unlinked = lattice.size() - 1;
        for (int first = 0; growing.length > 0; first = lattice.size()) {
            int[] round = growing;
            for (int start = lattice.size(); growing.length > 0 && lattice.size() - start < LEAST_POINTS; ) {
                growing = nextDegree(bundles, bounds, growing, widest);
            }
            int firstTerm = first;
            double before = Math.max(0, first - unlinked);
            int added = lattice.size() - first;
            image.source.fill(
                    added,
                    k -> basis.point(lattice.exponents(firstTerm + k)),
                    Arrays.stream(round)
                            .mapToObj(i -> bundles.get(i).demand(firstTerm))
                            .toList(),
                    fraction -> progress.accept(Math.min(1, (before + fraction * added) / widest.terms())));
            int[] open = growing;
            workers.forEach(open.length, i -> bundles.get(open[i]).examine(image.combination));
        }
    }

    /** Extends the bundles by one total degree, and returns those that got new terms. */
    private int[] nextDegree(List<DenseBundle> bundles, List<DegreeBounds> bounds, int[] growing, DegreeBounds widest) {
        BitSet open = new BitSet();
        Arrays.stream(growing).forEach(i -> bundles.get(i).markOpenTerms(open));
        open.stream().forEach(term -> lattice.extend(term, widest));
        boolean[] hasGrown = new boolean[bundles.size()];
        workers.forEach(growing.length, i -> {
            DenseBundle bundle = bundles.get(growing[i]);
            hasGrown[growing[i]] = bundle.grow(bounds.get(growing[i]));
            if (!hasGrown[growing[i]]) {
                bundle.stopGrowing();
            }
        });
        return Arrays.stream(growing).filter(i -> hasGrown[i]).toArray();
    }
}
