/**
 * Syntax colours. Start from {@code Colouring}; {@code Palette} has the colours for light and dark themes.
 */
package org.lda.dsl.ui.colouring;
