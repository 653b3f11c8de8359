package org.lda.dsl.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.lda.dsl.cluster.Connection;
import org.lda.engine.feynman.reduction.Request;
import org.lda.engine.parallel.Workers;

/** The engine's tasks as Spark's. Several small jobs run at once, so that results arrive, and are saved, as they are finished. */
public final class SparkCluster implements Connection {
    /** Each job fills half the cores, so the next tasks are always waiting. */
    private static final Workers JOBS = new Workers(4);

    private final Request request;
    private final Driver driver;
    private final Broadcasts broadcasts;
    private long tasks;
    private long taskNanoseconds;
    private long busyNanoseconds;
    private int running;
    private boolean isScalar;

    public SparkCluster(Request request) {
        this.request = request;
        driver = new Driver(request);
        broadcasts = new Broadcasts(driver);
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

    private synchronized void count(ExecutorTask.Reply reply) {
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
        /** Stands for the value among the broadcasts, which must not keep the value itself alive. */
        private final Object key = new Object();

        Sent(S value) {
            this.value = value;
        }

        @Override
        public S value() {
            return value;
        }

        @Override
        @SuppressWarnings("unchecked") // The results are those of the receiver's tasks.
        public <R extends Serializable> void run(
                long[] costs,
                IntFunction<Task<S, R>> taskFactory,
                ObjIntConsumer<R> receiver,
                Runnable checkCancelled) {
            Partitioner partitions = new Partitioner(costs);
            broadcasts.during(
                    key,
                    value,
                    shared -> JOBS.forEach(JOBS.threads(), thread -> {
                        try {
                            for (List<Partitioner.Partition> job = partitions.take(driver.cores());
                                    !job.isEmpty();
                                    job = partitions.take(driver.cores())) {
                                complete(
                                        new ExecutorTask(shared),
                                        job.stream()
                                                .map(partition -> new PendingPartition(partition, taskFactory))
                                                .toList(),
                                        (result, position) -> receiver.accept((R) result, position),
                                        checkCancelled);
                            }
                        } finally {
                            partitions.abandon();
                        }
                    }));
        }
    }

    private void complete(
            ExecutorTask task, List<PendingPartition> job, ObjIntConsumer<Object> receiver, Runnable checkCancelled) {
        List<PendingPartition> open = new ArrayList<>(job);
        while (!open.isEmpty()) {
            checkCancelled.run();
            List<byte[]> replies =
                    send(task, open.stream().map(PendingPartition::nextMessage).toList(), checkCancelled);
            for (int i = 0; i < open.size(); i++) {
                ExecutorTask.Reply reply = (ExecutorTask.Reply) Messages.unpack(replies.get(i));
                count(reply);
                if (reply.failure() != null) {
                    throw reply.failure();
                }
                open.get(i).deliver(Messages.items(reply.results()), receiver);
            }
            open.removeIf(PendingPartition::isAnswered);
        }
    }

    private List<byte[]> send(ExecutorTask task, List<byte[]> messages, Runnable checkCancelled) {
        countJobs(1);
        try {
            return driver.run(task, messages, checkCancelled);
        } finally {
            countJobs(-1);
        }
    }
}
