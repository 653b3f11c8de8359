/**
 * Everything that the engine keeps on disk: finished results in a {@link org.lda.engine.checkpoint.Store}, and the
 * probes of a running reconstruction in a {@link org.lda.engine.checkpoint.Checkpoint}. Start at
 * {@link org.lda.engine.checkpoint.Checkpoints}, which opens both. The files outlive a release, so their layout must
 * not change without a new version; docs/store.md describes it.
 */
@Internal
package org.lda.engine.checkpoint;

import org.lda.engine.Internal;
