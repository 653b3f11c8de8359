/**
 * Sets up the workbench: {@code Startup} opens what {@code lda ide} was asked for, {@code Perspective} places the
 * views, and {@code EditorSetup} prepares each new editor.
 */
package org.lda.dsl.ui.workbench;
