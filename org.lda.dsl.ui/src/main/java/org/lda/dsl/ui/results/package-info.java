/**
 * The view that shows one result in full, as text, typeset formulas and pictures. Start from {@code ResultsView};
 * {@code ResultTabs} has the forms of a result, and {@code ExportHandler} copies and saves it.
 */
package org.lda.dsl.ui.results;
