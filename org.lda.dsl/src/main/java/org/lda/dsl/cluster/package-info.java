/**
 * Finds Apache Spark, loads it apart from the libraries of LDA, and connects to it. Start from {@code RemoteCluster}.
 * No class here uses a class of Spark, so a run without a cluster does not need it.
 */
@Internal
package org.lda.dsl.cluster;

import org.lda.engine.Internal;
