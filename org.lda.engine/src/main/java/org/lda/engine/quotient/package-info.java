/**
 * What a basis leaves irreducible: the masters, and normal forms in terms of them. Start at
 * {@link org.lda.engine.quotient.Quotient}, which applies preferred masters and vanishing patterns. Infinitely many
 * masters are listed as disjoint cones, each a {@link org.lda.engine.quotient.Cone}, and are counted by
 * {@link org.lda.engine.quotient.HilbertSeries}.
 */
package org.lda.engine.quotient;
