/**
 * Gröbner and Janet bases of linear difference systems, by involutive completion. Start at
 * {@link org.lda.engine.involutive.Basis}, the result, and at {@link org.lda.engine.involutive.ExactBasis}, which
 * computes one exactly. The algorithm itself is {@link org.lda.engine.involutive.Completion}; the modular method runs
 * it too, with another arithmetic of {@link org.lda.engine.involutive.Rows}. docs/algorithms.md explains the terms.
 */
package org.lda.engine.involutive;
