/**
 * The Run commands. Start from {@code RunHandler}, which makes a plan; a {@code RunJob} sends that to the workbench's
 * {@code SharedWorker}.
 */
package org.lda.dsl.ui.run;
