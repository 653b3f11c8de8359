/**
 * Feynman integrals. The types of this package are the API: start from {@link org.lda.engine.feynman.IntegralFamily}.
 * The work is done in the subpackages, which are internal: {@code family} states the identities, {@code sectors} finds
 * zero sectors and symmetries, {@code reduction} solves for the masters, {@code calculus} differentiates, and
 * {@code graph} finds the diagrams.
 */
package org.lda.engine.feynman;
