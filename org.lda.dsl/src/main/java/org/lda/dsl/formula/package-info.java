/**
 * Formulas as trees, and the one way in which they become characters. A {@link org.lda.dsl.formula.Formula} holds a
 * tree and the engine's value. {@link org.lda.dsl.formula.Notation#write} writes the tree, reads the characters back,
 * and gives them out only if they have that value.
 */
@Internal
package org.lda.dsl.formula;

import org.lda.engine.Internal;
