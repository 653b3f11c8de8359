/**
 * Computing modulo primes, and coming back to exact results. An {@code elimination} runs once at a random point and is
 * recorded as a {@code trace}. The trace is then run at many points, on a {@code kernel}, and {@code reconstruction}
 * finds the rational functions from those values. Bases and tables of integrals both go this way.
 */
@Internal
package org.lda.engine.modular;

import org.lda.engine.Internal;
