/**
 * Quantifier elimination over the real numbers, by cylindrical algebraic coverings. A statement is a function from a
 * {@code Point} to a {@code TruthAtPoint}. {@code Covering} decides it for all values of some variables, and {@code
 * Region} finds the {@code Condition} on the others under which it holds. Start from {@code Region}.
 */
@Internal
package org.lda.engine.real;

import org.lda.engine.Internal;
