/**
 * Polynomials, rational functions and difference rings. Start from {@code DifferenceRing}, which names the variables
 * and functions. A {@code Coefficient} is a quotient of two values of {@code Polynomial}, and a
 * {@code LinearPolynomial} or a {@code DifferencePolynomial} combines shifted functions with coefficients.
 * {@code RationalFunctions} and {@code IntegerPolynomials} offer their arithmetic to matrices and series.
 */
package org.lda.engine.algebra;
