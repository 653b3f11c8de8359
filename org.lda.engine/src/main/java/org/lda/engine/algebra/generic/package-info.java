/**
 * Algebra that is written once for every kind of element. A {@link org.lda.engine.algebra.generic.Ring} or a
 * {@link org.lda.engine.algebra.generic.Field} says how elements are added and multiplied; {@code Matrix},
 * {@code Series} and {@code Echelon} work over any of them. To bring in a new kind of number, such as balls, implement
 * {@code Field}.
 */
@Internal
package org.lda.engine.algebra.generic;

import org.lda.engine.Internal;
