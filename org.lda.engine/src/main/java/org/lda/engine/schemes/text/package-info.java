/**
 * The plain text in which the public results of a scheme describe themselves. Start from {@code PlainText}. The
 * language has printers of its own, which also factor and typeset, but a Java program may have only the engine.
 */
@Internal
package org.lda.engine.schemes.text;

import org.lda.engine.Internal;
