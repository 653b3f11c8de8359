/**
 * Taylor series of difference equations as the grid becomes fine. A {@code Mesh} says how the steps shrink, an {@code
 * Expander} gives the series of an equation, and {@code Limit} reads the limit and its truncation error from that
 * series. Start from {@code Limit}.
 */
@Internal
package org.lda.engine.schemes.limits;

import org.lda.engine.Internal;
