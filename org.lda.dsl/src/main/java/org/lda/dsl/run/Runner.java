package org.lda.dsl.run;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.Query;
import org.lda.engine.LimitExceededException;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.checkpoint.Store;
import org.lda.engine.feynman.family.FamilySet;
import org.lda.engine.feynman.reduction.Doubt;
import org.lda.engine.feynman.reduction.ProbedTable;
import org.lda.engine.feynman.reduction.Reduction;
import org.lda.engine.feynman.reduction.Request;
import org.lda.engine.feynman.reduction.SectorCount;
import org.lda.engine.feynman.reduction.TargetRange;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;
import org.lda.engine.parallel.Workers;
import org.lda.engine.solving.Solver;
import org.lda.engine.solving.StoredStandardBasis;

/** Answers single queries and times them, for the {@link RunService}. Queries on one system share its basis. */
public final class Runner {

    private final BasisCache cache;
    private final Solver solver;
    private final boolean verifies;
    private final Monitor monitor;
    /** The completions that have met a limit in this run. Each further command on such a system would wait for the same end. */
    private final Map<Object, Throwable> beyondLimits = new HashMap<>();

    /** A runner that verifies repeats each probabilistic computation exactly, however long that takes. */
    public Runner(BasisCache cache, Solver solver, boolean verifies, Monitor monitor) {
        this.cache = cache;
        this.solver = solver;
        this.verifies = verifies;
        this.monitor = monitor;
    }

    public Outcome run(Query query) {
        CachedBases bases = new CachedBases();
        Store store = solver.checkpoints().store();
        // A query that failed may have left its record of what came from the store.
        store.takeRecalled();
        long start = System.nanoTime();
        Answer answer = answer(query, bases);
        return new Outcome(
                query,
                answer,
                bases.families.isExact() && bases.handedOut.stream().allMatch(VerifiedBasis::isExact),
                (System.nanoTime() - start) / 1e9,
                bases.statistics,
                !bases.isFresh && bases.statistics.isEmpty(),
                store.takeRecalled());
    }

    private Answer answer(Query query, CachedBases bases) {
        try {
            return query.answer(bases);
        } catch (OutOfMemoryError | StackOverflowError anywhere) {
            // These can strike in the middle of an update, so the later commands must not trust what is cached.
            cache.clear();
            throw anywhere;
        }
    }

    /** Lets the next run try again what has met a limit. */
    void forgetFailures() {
        beyondLimits.clear();
    }

    private <T> T unlessBeyondLimits(Object system, Supplier<T> completion) {
        Throwable earlier = beyondLimits.get(system);
        if (earlier != null) {
            Throwables.throwIfUnchecked(earlier);
        }
        try {
            return completion.get();
        } catch (LimitExceededException | OutOfMemoryError limit) {
            beyondLimits.put(system, limit);
            throw limit;
        }
    }

    /** Answers from scratch each time, and reports the median time. */
    public Outcome repeat(Query query, int times) {
        List<Double> seconds = new ArrayList<>();
        Outcome last;
        do {
            cache.clear();
            last = run(query);
            seconds.add(last.seconds());
        } while (seconds.size() < times);
        seconds.sort(null);
        double median = (seconds.get((times - 1) / 2) + seconds.get(times / 2)) / 2;
        return new Outcome(query, last.answer(), last.isExact(), median, last.statistics(), false, last.stored());
    }

    private final class CachedBases implements Bases {
        private Optional<Statistics> statistics = Optional.empty();

        private boolean isFresh;
        private final List<VerifiedBasis> handedOut = new ArrayList<>();
        private final VerifiedReductions families = new VerifiedReductions(cache, solver, verifies, monitor);

        @Override
        public List<Reduction.Sector> sectors(FamilySet set) {
            return families.sectors(set);
        }

        @Override
        public List<Monomial> masters(FamilySet set) {
            return families.masters(set);
        }

        @Override
        public List<SectorCount> counts(FamilySet set) {
            return families.counts(set);
        }

        @Override
        public List<Monomial> integrals(FamilySet set, TargetRange range) {
            return families.integrals(set, range);
        }

        @Override
        public ProbedTable reduce(FamilySet set, Request request) {
            return families.reduce(set, request);
        }

        @Override
        public List<Doubt> doubts() {
            return families.doubts();
        }

        @Override
        public Basis of(LinearSystem system) {
            Basis basis = cache.get(system).orElseGet(() -> {
                Basis fresh = unlessBeyondLimits(system, () -> solver.solve(system, monitor));
                statistics = Optional.of(fresh.statistics());
                cache.put(fresh);
                return fresh;
            });
            Solver exact = new Solver(Solver.Method.EXACT, solver.criteria(), solver.threads());
            VerifiedBasis verified = new VerifiedBasis(
                    basis,
                    verifies ? Optional.of(Suppliers.memoize(() -> exact.solve(system, monitor))) : Optional.empty());
            handedOut.add(verified);
            return verified;
        }

        @Override
        public StandardBasis of(DifferenceSystem nonlinear, int bound) {
            return cache.standardBasis(nonlinear, bound, () -> {
                isFresh = true;
                return unlessBeyondLimits(
                        List.of(nonlinear, bound),
                        () -> StoredStandardBasis.of(
                                nonlinear, bound, solver.checkpoints().store(), monitor));
            });
        }

        @Override
        public Workers workers() {
            return new Workers(solver.threads());
        }

        @Override
        public Monitor monitor() {
            return monitor;
        }
    }
}
