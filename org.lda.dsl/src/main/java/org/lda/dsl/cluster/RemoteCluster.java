package org.lda.dsl.cluster;

import com.google.common.base.Suppliers;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lda.engine.parallel.Cluster;
import org.lda.engine.parallel.Workers;

/** Sends long work to Spark, connecting when that is first needed, and does short work on this machine's threads. */
public final class RemoteCluster implements Cluster, AutoCloseable {
    private final Connection.Request request;
    private final Workers local;
    private volatile @Nullable Connection connection;

    public RemoteCluster(Connection.Request request, int threads) {
        this.request = request;
        local = new Workers(threads);
    }

    /** Throws {@link ClusterException}. */
    public synchronized Connection connect() {
        Connection open = connection != null ? connection : Clusters.connect(request);
        connection = open;
        return open;
    }

    @Override
    public <S extends Serializable> Shared<S> share(S value) {
        Supplier<Shared<S>> sent = Suppliers.memoize(() -> connect().share(value));
        return new Shared<>() {
            @Override
            public S value() {
                return value;
            }

            @Override
            public <R extends Serializable> void run(
                    long[] costs, IntFunction<Task<S, R>> tasks, ObjIntConsumer<R> receiver, Runnable checkCancelled) {
                (Arrays.stream(costs).sum() < Connection.LEAST_COST ? local.share(value) : sent.get())
                        .run(costs, tasks, receiver, checkCancelled);
            }
        };
    }

    /** Gives the cluster's cores back. Later work connects again. */
    @Override
    public void close() {
        Connection open = connection;
        connection = null;
        if (open != null) {
            open.close();
        }
    }
}
