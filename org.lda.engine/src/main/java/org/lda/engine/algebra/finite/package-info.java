/**
 * Arithmetic modulo a prime. Start from {@code PrimeField}. {@code RandomPoints} draws primes and points from a seed,
 * a {@code Sample} evaluates polynomials at one of them, and {@code Unlucky} restarts work whose prime or point has
 * turned out to be special.
 */
@Internal
package org.lda.engine.algebra.finite;

import org.lda.engine.Internal;
