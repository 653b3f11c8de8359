/**
 * Finding the way in a file: hovers, links to declarations, uses of a name, matching brackets and renaming. Each has a
 * class of its own; {@code DeclarationLinks} is the simplest to start from.
 */
package org.lda.dsl.ui.navigation;
