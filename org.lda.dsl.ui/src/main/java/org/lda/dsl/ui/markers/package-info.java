/**
 * Errors and warnings as marks in the editor and in the Problems view. {@code LiveProblems} follows an open editor,
 * and {@code WorkspaceProblems} follows the files on disk.
 */
package org.lda.dsl.ui.markers;
