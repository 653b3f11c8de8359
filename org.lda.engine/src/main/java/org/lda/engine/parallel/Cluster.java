package org.lda.engine.parallel;

import java.io.Serializable;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** Where tasks run: on this machine's threads, or on other machines. */
public interface Cluster {
    /**
     * A piece of work. It may run more than once, and in another process, so it must change nothing that its caller
     * sees.
     */
    interface Task<S, R extends Serializable> extends Serializable {
        R run(S shared);
    }

    /** A value that many tasks need, and that is sent to each machine only once. */
    interface Shared<S> {
        S value();

        /**
         * Runs one task for each entry of {@code costs}, which estimates its work in products of machine words. Tasks
         * are made, and their results delivered, on any threads and in any order. An exception from a task, the
         * receiver or the check is thrown on.
         */
        <R extends Serializable> void run(
                long[] costs, IntFunction<Task<S, R>> tasks, ObjIntConsumer<R> receiver, Runnable checkCancelled);
    }

    <S extends Serializable> Shared<S> share(S value);
}
