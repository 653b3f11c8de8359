package org.lda.dsl.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.cluster.Connection;
import org.lda.engine.feynman.reduction.Request;
import org.lda.engine.parallel.Workers;

/** The engine's tasks as Spark's. Several small jobs run at once, so that results arrive, and are saved, as they are finished. */
public final class SparkCluster implements Connection {
    /** Each job fills half the cores, so the next tasks are always waiting. */
    private static final Workers JOBS = new Workers(4);

    private final Request request;
    private final Driver driver;
    private long tasks;
    private long taskNanoseconds;
    private long busyNanoseconds;
    private int running;
    private boolean isScalar;

    public SparkCluster(Request request) {
        this.request = request;
        driver = new Driver(request);
    }

    @Override
    public <S extends Serializable> Shared<S> share(S value) {
        return new Sent<>(value);
    }

    @Override
    public synchronized Usage usage() {
        return new Usage(tasks, taskNanoseconds / 1e9, (busyNanoseconds + (running > 0 ? System.nanoTime() : 0)) / 1e9);
    }

    @Override
    public void close() {
        driver.stop();
    }

    private synchronized void countJobs(int change) {
        if (running == 0 || running + change == 0) {
            busyNanoseconds -= change * System.nanoTime();
        }
        running += change;
    }

    private synchronized void count(Errand.Reply reply) {
        tasks++;
        taskNanoseconds += reply.nanoseconds();
        if (!reply.hasVectorKernel() && !isScalar) {
            isScalar = true;
            request.notices()
                    .accept("A worker's Java lacks the module jdk.incubator.vector, so its probes are slower.");
        }
    }

    private final class Sent<S extends Serializable> implements Shared<S> {
        private final S value;
        /** Spark drops the workers' copies when this is garbage. */
        private @Nullable Errand errand;

        Sent(S value) {
            this.value = value;
        }

        @Override
        public S value() {
            return value;
        }

        @Override
        public <R extends Serializable> void run(
                long[] costs, IntFunction<Task<S, R>> maker, ObjIntConsumer<R> receiver, Runnable checkCancelled) {

            Portions portions = new Portions(costs);
            JOBS.forEach(JOBS.threads(), thread -> {
                try {
                    for (List<Portions.Portion> job = portions.take(driver.cores());
                            !job.isEmpty();
                            job = portions.take(driver.cores())) {
                        checkCancelled.run();
                        deliver(job, send(job, maker, checkCancelled), receiver);
                    }
                } finally {
                    portions.abandon();
                }
            });
        }

        private synchronized Errand errand() {
            if (errand == null) {
                errand = new Errand(driver.broadcast(Parcels.pack(value)));
            }
            return errand;
        }

        private <R extends Serializable> List<byte[]> send(
                List<Portions.Portion> job, IntFunction<Task<S, R>> maker, Runnable checkCancelled) {
            List<byte[]> parcels = job.stream()
                    .map(portion -> Parcels.pack(IntStream.range(portion.from(), portion.to())
                            .mapToObj(maker)
                            .toList()))
                    .toList();
            Errand own = errand();
            countJobs(1);
            try {
                return driver.run(own, parcels, checkCancelled);
            } finally {
                countJobs(-1);
            }
        }

        @SuppressWarnings("unchecked") // They are the results of the receiver's tasks.
        private <R> void deliver(List<Portions.Portion> job, List<byte[]> replies, ObjIntConsumer<R> receiver) {
            for (int i = 0; i < job.size(); i++) {
                Errand.Reply reply = (Errand.Reply) Parcels.unpack(replies.get(i));
                count(reply);
                if (reply.failure() != null) {
                    throw reply.failure();
                }
                for (int task = 0; task < reply.results().size(); task++) {
                    receiver.accept((R) reply.results().get(task), job.get(i).from() + task);
                }
            }
        }
    }
}
