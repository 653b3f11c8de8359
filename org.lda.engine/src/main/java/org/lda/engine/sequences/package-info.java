/**
 * The Java API for sequences and sums. Build a formula as an {@link org.lda.engine.sequences.Expression}, make a {@link
 * org.lda.engine.sequences.Sequence} of it, and ask that for its terms, its proved recurrence and its closed form. The
 * subpackages hold the algorithms, and are internal.
 */
package org.lda.engine.sequences;
