/**
 * Quick fixes, on Ctrl+1. Start from {@code QuickFixes}; {@code FixJob} computes a fix in the background.
 */
package org.lda.dsl.ui.fixes;
