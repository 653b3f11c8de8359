/**
 * Exact numbers. A rational one is a {@code BigFraction} of Commons Math, and {@code Rationals} is their field. A
 * {@code RealNumber} is a real root of a polynomial, which can be compared and approximated. {@code AlgebraicNumbers} is the
 * field of the complex ones, with square roots and i. Numbers with an error, such as balls, belong here too, as a further
 * {@code Field}.
 */
@Internal
package org.lda.engine.algebra.numbers;

import org.lda.engine.Internal;
