/**
 * Recovers rational functions over the rationals from their values modulo primes. Start at
 * {@link org.lda.engine.modular.reconstruction.Reconstruction}. It finds the denominators in
 * {@link org.lda.engine.modular.reconstruction.SharedFactors}, and then the remaining polynomials in
 * {@link org.lda.engine.modular.reconstruction.Numerators}. One evaluation of the functions is a probe, and their form
 * modulo one prime is an image. A witness is their values at an independent point, which every result must reproduce.
 * docs/algorithms.md describes the steps.
 */
@Internal
package org.lda.engine.modular.reconstruction;

import org.lda.engine.Internal;
