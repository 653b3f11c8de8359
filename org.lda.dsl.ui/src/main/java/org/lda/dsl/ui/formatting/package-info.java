/**
 * The commands that format the text and comment lines out: {@code FormatHandler} and {@code ToggleCommentHandler}.
 */
package org.lda.dsl.ui.formatting;
