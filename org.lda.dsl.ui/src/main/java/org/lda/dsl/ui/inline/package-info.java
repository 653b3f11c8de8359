/**
 * Results and leading terms inside the text. Start from {@code InlineResults}; {@code LineEndHints} paints them at the
 * ends of lines.
 */
package org.lda.dsl.ui.inline;
