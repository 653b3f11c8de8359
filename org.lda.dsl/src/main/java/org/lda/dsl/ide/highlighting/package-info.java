/**
 * Syntax colouring, which works on words alone so that it keeps up with typing.
 * {@link org.lda.dsl.ide.highlighting.Highlighter} does all of it.
 */
@Internal
package org.lda.dsl.ide.highlighting;

import org.lda.engine.Internal;
