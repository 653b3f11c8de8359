/**
 * What the editor shows inside the text: results at the ends of lines, and marks on leading terms and masters. Start at
 * {@link org.lda.dsl.ide.hints.Hint}; {@link org.lda.dsl.ide.hints.ResultHints} makes one from a result.
 */
@Internal
package org.lda.dsl.ide.hints;

import org.lda.engine.Internal;
