/**
 * The queries about the monomials that a basis does not reduce: the masters, their generating series, and the Hilbert
 * series. Start from {@code MastersQuery}.
 */
@Internal
package org.lda.dsl.systems.masters;

import org.lda.engine.Internal;
