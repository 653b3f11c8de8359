/**
 * Edits that change only the layout of a file. Start at {@link org.lda.dsl.ide.formatting.Formatter};
 * {@link org.lda.dsl.ide.formatting.LineComments} toggles comments.
 */
@Internal
package org.lda.dsl.ide.formatting;

import org.lda.engine.Internal;
