/**
 * Derivatives of integrals, their differential equations, and shifts of the dimension. Each gives combinations of
 * integrals, which a reduction then writes in terms of masters. Start from {@code Derivatives}.
 */
@Internal
package org.lda.engine.feynman.calculus;

import org.lda.engine.Internal;
