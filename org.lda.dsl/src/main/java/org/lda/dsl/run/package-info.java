/**
 * The one way to run a file. Start from {@code RunService}: it takes an {@code Input}, answers each command that no
 * error holds back, and passes results and failures to a {@code RunListener}. It alone sets up the solver, the store
 * and the cluster.
 *
 * <p>{@code Runner} answers a single query, {@code Deadline} keeps the time limit, and {@code Failures} turns an
 * exception into a diagnostic.
 */
@Internal
package org.lda.dsl.run;

import org.lda.engine.Internal;
