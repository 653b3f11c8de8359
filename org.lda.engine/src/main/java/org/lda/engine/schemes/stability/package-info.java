/**
 * Von Neumann's analysis, decided exactly. {@code Stability} is the result, and {@code VonNeumann} the place to start
 * reading: it computes the {@code Symbol} of the scheme, states the {@code RootCondition} on it by the recursion of
 * {@code SchurCohn}, and has the package {@code real} eliminate the wave numbers.
 */
@Internal
package org.lda.engine.schemes.stability;

import org.lda.engine.Internal;
