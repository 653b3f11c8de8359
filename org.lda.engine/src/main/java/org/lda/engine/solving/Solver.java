package org.lda.engine.solving;

import java.util.EnumSet;
import java.util.Set;
import org.lda.engine.Internal;
import org.lda.engine.Ordered;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.finite.RandomPoints;
import org.lda.engine.bases.modular.ModularBasis;
import org.lda.engine.checkpoint.Checkpoints;
import org.lda.engine.involutive.Basis;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.ExactBasis;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.modular.reconstruction.Resources;
import org.lda.engine.parallel.Cluster;
import org.lda.engine.parallel.Workers;

/** The way into the engine: the settings with which systems are completed. None of them changes a result's value. */
public record Solver(
        Method method,
        Set<Criterion> criteria,
        int threads,
        @Internal Checkpoints checkpoints,
        @Internal Cluster cluster) {
    public enum Method {
        /** Exact for as long as that is cheap, and modular otherwise. */
        AUTO,
        EXACT,
        MODULAR
    }

    /** In products of machine words: a few milliseconds, which are lost if the system turns out larger. */
    private static final long EXACT_BUDGET = 40_000;

    @Internal
    public Solver {
        criteria = Ordered.copyOf(criteria);
    }

    @Internal
    public Solver(Method method, Set<Criterion> criteria, int threads, Checkpoints checkpoints) {
        this(method, criteria, threads, checkpoints, new Workers(threads));
    }

    public Solver(Method method, Set<Criterion> criteria, int threads) {
        this(method, criteria, threads, Checkpoints.NONE);
    }

    public static Solver standard() {
        return new Solver(
                Method.AUTO,
                EnumSet.allOf(Criterion.class),
                Runtime.getRuntime().availableProcessors());
    }

    public Basis solve(LinearSystem system, Monitor monitor) {
        return checkpoints.store().isOn()
                ? new StoredBasis(system, this, watcher -> complete(system, watcher), monitor)
                : complete(system, monitor);
    }

    private Basis complete(LinearSystem system, Monitor monitor) {
        return switch (method) {
            case EXACT -> ExactBasis.of(system, Division.JANET_LIKE, criteria, monitor);
            case MODULAR -> modular(system, monitor);
            case AUTO ->
                ExactBasis.within(EXACT_BUDGET, system, criteria, monitor)
                        .<Basis>map(exact -> new SmallBasis(exact, this))
                        .orElseGet(() -> modular(system, monitor));
        };
    }

    Basis modular(LinearSystem system, Monitor monitor) {
        return new ModularBasis(
                system, criteria, new RandomPoints(system.equations().hashCode()), resources(), monitor);
    }

    @Internal
    public Resources resources() {
        return new Resources(new Workers(threads), cluster, checkpoints);
    }
}
