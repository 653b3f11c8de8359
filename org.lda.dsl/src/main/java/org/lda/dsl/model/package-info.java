/**
 * Questions about a parsed file that need no mathematics, such as which ring applies at an expression. The classes of
 * the model itself are generated from the grammar. Start at {@link org.lda.dsl.model.Models};
 * {@link org.lda.dsl.model.ImpliedNames} adds the names that a file need not declare, and
 * {@link org.lda.dsl.model.Syntax} leads from an object back to its text.
 */
@Internal
package org.lda.dsl.model;

import org.lda.engine.Internal;
