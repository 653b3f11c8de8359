/**
 * Resumes checkpoints of format 1, which earlier releases wrote. They can be read only by the method of reconstruction
 * that wrote them, so this package keeps that method, and nothing else should use it. Start at
 * {@link org.lda.engine.checkpoint.format1.Resumption}.
 */
@Internal
package org.lda.engine.checkpoint.format1;

import org.lda.engine.Internal;
