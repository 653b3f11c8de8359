/**
 * The only classes that use Spark. They are loaded together with it, by {@code org.lda.dsl.cluster}. Start from {@code
 * SparkCluster}: it cuts the engine's tasks into partitions, and sends those as messages of bytes to an {@code
 * ExecutorTask} on each worker.
 */
@Internal
package org.lda.dsl.spark;

import org.lda.engine.Internal;
