/**
 * Differential algebra, for the limits of schemes. {@code Jets} is the arithmetic of differential polynomials, {@code
 * RittReduction} divides by differential equations, {@code CharacteristicSet} completes them, and {@code Composition}
 * solves them as series. Start from {@code Jets}.
 */
@Internal
package org.lda.engine.bases.differential;

import org.lda.engine.Internal;
