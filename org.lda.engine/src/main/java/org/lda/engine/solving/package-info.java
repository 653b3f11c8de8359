/**
 * The way to a basis of a linear system. Start from {@code Solver}: it chooses between the exact and the modular
 * method, and looks in the store first.
 */
package org.lda.engine.solving;
