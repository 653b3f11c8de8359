package org.lda.dsl.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lda.dsl.commands.Answer;
import org.lda.dsl.commands.Bases;
import org.lda.dsl.commands.Query;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.involutive.Criterion;
import org.lda.engine.involutive.Division;
import org.lda.engine.involutive.InvolutiveBasis;
import org.lda.engine.involutive.Monitor;
import org.lda.engine.involutive.Statistics;

/** Answers queries and times them. The command line and the editor both come through here. */
public final class Runner {
    private final BasisCache cache;
    private final Set<Criterion> criteria;
    private final Monitor monitor;

    public Runner(BasisCache cache, Set<Criterion> criteria, Monitor monitor) {
        this.cache = cache;
        this.criteria = criteria;
        this.monitor = monitor;
    }

    public Outcome run(Query query) {
        CachedBases bases = new CachedBases();
        long start = System.nanoTime();
        Answer answer = query.answer(bases);
        return new Outcome(query, answer, (System.nanoTime() - start) / 1e9, bases.statistics);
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
        return new Outcome(query, last.answer(), median, last.statistics());
    }

    private final class CachedBases implements Bases {
        private Optional<Statistics> statistics = Optional.empty();

        @Override
        public InvolutiveBasis of(LinearSystem system, Division preferred) {
            return cache.get(system).orElseGet(() -> {
                InvolutiveBasis basis = InvolutiveBasis.of(system, preferred, criteria, monitor);
                statistics = Optional.of(basis.statistics());
                cache.put(basis);
                return basis;
            });
        }

        @Override
        public Monitor monitor() {
            return monitor;
        }
    }
}
