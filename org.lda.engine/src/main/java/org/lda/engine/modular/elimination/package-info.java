/**
 * Sparse Gaussian elimination modulo a prime. Start at {@link org.lda.engine.modular.elimination.RowSpace}, which finds
 * out which rows are independent and which a reduction needs. {@link org.lda.engine.modular.elimination.PivotOrder}
 * then orders those rows so that they stay sparse, and {@link org.lda.engine.modular.elimination.BlockSolver} solves
 * them and records the arithmetic as a trace.
 */
@Internal
package org.lda.engine.modular.elimination;

import org.lda.engine.Internal;
