package org.lda.dsl.cluster;

import java.util.function.Consumer;
import org.lda.engine.parallel.Cluster;
/** A cluster that this process drives. */
public interface Connection extends Cluster, AutoCloseable {
  /**
   * What to connect to.
   *
   * @param master Spark's master URL
   * @param threads for work that is too short to send
   * @param notices takes sentences for the user
   */
  record Request(String master, int threads, Consumer<String> notices, Runnable checkCancelled) {}

  /**
   * What the cluster has done so far.
   *
   * @param taskSeconds summed over the workers' cores
   * @param busySeconds the wall time during which it had any task
   */
  record Usage(long tasks, double taskSeconds, double busySeconds) {}

  Usage usage();

  /** False once the cluster has dropped this process. */
  boolean isAlive();

  @Override void close();
}
