/**
 * The queries about the monomials that a basis does not reduce: the masters, their generating series, and the Hilbert
 * series. Start from {@code MastersQuery}.
 */
package org.lda.dsl.systems.masters;
