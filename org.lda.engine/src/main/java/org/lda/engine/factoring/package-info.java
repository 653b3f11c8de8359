/**
 * Factors of polynomials. {@code Factorization} is the one way in: it factors as far as is quick, or completely. The
 * package also has the factored forms in which reconstruction delivers its results, of which
 * {@code FactoredCoefficient} is the main one.
 */
package org.lda.engine.factoring;
