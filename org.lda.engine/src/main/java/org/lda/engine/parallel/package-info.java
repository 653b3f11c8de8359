/**
 * Runs independent pieces of work at the same time. Start at {@link org.lda.engine.parallel.Workers}, which uses this
 * machine's threads. It is one implementation of {@link org.lda.engine.parallel.Cluster}, the interface through which
 * tasks can also go to other machines.
 */
@Internal
package org.lda.engine.parallel;

import org.lda.engine.Internal;
