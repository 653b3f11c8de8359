/**
 * Completion, on Ctrl+Space. Start from {@code AssistProcessor}; a {@code LinkedProposal} inserts a template whose
 * gaps Tab visits.
 */
package org.lda.dsl.ui.assist;
