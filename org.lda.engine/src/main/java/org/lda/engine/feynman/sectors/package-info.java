/**
 * The sectors of a family: which are zero, which are equal by a symmetry, and which dimensional regularisation
 * defines. All of that is read from the {@code GraphPolynomial}. Start from {@code Sectors}, which also puts the
 * integrals in order.
 */
@Internal
package org.lda.engine.feynman.sectors;

import org.lda.engine.Internal;
