/**
 * The reduction of integrals to masters. Start from {@code Reduction}. {@code CutMasters} finds the masters of each
 * sector on its maximal cut, {@code MasterRelations} relates those of different sectors, and {@code ReductionTable}
 * picks the equations for some targets and solves them as a trace.
 */
@Internal
package org.lda.engine.feynman.reduction;

import org.lda.engine.Internal;
