/**
 * Plain text and files, with no knowledge of the grammar: decoding, lines, edits, diagnostics and safe writing. Start
 * at {@link org.lda.dsl.text.Decoding}, which turns bytes into text, and at {@link org.lda.dsl.text.Diagnostic}, which
 * is how every error and warning reaches the user.
 */
@Internal
package org.lda.dsl.text;

import org.lda.engine.Internal;
