/**
 * The wizard for a new file, which can start from one of the examples. Start from {@code NewFileWizard}.
 */
package org.lda.dsl.ui.wizard;
