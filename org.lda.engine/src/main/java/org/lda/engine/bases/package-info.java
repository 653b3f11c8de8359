/**
 * The kinds of bases that build on the involutive completion, or stand beside it: {@code modular} completes at a point
 * and reconstructs, {@code affine} adds right-hand sides, {@code nonlinear} has standard bases, and
 * {@code differential} has characteristic sets.
 */
@Internal
package org.lda.engine.bases;

import org.lda.engine.Internal;
