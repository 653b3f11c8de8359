/**
 * The values with which the algorithms for sequences compute. A {@code Formula} is what the user wrote. Its {@code
 * NormalForm} is a linear combination of products of {@code Generator}s, such as n! and 2^n, over a {@code
 * CoefficientField}. Start from {@code NormalForm}.
 */
@Internal
package org.lda.engine.sequences.terms;

import org.lda.engine.Internal;
