/**
 * The innermost loops of probing and interpolation: sums of products modulo a prime, for many numbers at once. Start at
 * {@link org.lda.engine.modular.kernel.Kernel}. {@link org.lda.engine.modular.kernel.Kernels} chooses between a scalar
 * and a vector implementation, which give the same residues.
 */
@Internal
package org.lda.engine.modular.kernel;

import org.lda.engine.Internal;
