/**
 * Folds statements and comments. Its one class is {@code Folding}.
 */
package org.lda.dsl.ui.folding;
