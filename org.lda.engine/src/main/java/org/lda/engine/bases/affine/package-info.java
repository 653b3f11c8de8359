/**
 * Systems with right-hand sides, and expressions that step against a one-sided ring. Start from
 * {@code DifferenceSystem}, which makes such equations linear and homogeneous by taking the constant 1, the
 * {@code Unit}, as a further function.
 */
@Internal
package org.lda.engine.bases.affine;

import org.lda.engine.Internal;
