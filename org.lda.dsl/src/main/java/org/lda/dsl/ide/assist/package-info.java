/**
 * Content assist: the names, keywords and statement templates that can follow at the caret. Start at
 * {@link org.lda.dsl.ide.assist.Completions}.
 */
@Internal
package org.lda.dsl.ide.assist;

import org.lda.engine.Internal;
