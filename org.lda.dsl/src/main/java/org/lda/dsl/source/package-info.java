/**
 * A text that has been parsed, linked, lowered and validated. Every tool starts from {@code SourceFile}. Its {@code
 * SoundPart} says which commands can be run if the text has errors.
 */
@Internal
package org.lda.dsl.source;

import org.lda.engine.Internal;
