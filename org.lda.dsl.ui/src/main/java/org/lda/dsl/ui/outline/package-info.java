/**
 * The Outline view of a file. Start from {@code OutlinePage}.
 */
package org.lda.dsl.ui.outline;
