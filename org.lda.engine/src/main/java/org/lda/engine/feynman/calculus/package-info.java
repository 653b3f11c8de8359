/**
 * Derivatives of integrals, their differential equations, and shifts of the dimension. Each gives combinations of
 * integrals, which a reduction then writes in terms of masters. Start from {@code Derivatives}.
 */
package org.lda.engine.feynman.calculus;
