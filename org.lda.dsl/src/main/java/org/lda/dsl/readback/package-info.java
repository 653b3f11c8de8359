/**
 * Reads printed formulas back and evaluates them at a random {@link org.lda.dsl.readback.Point}. It uses nothing of the
 * printer, so that a fault there cannot hide here. Start at {@link org.lda.dsl.readback.Reader}.
 */
@Internal
package org.lda.dsl.readback;

import org.lda.engine.Internal;
