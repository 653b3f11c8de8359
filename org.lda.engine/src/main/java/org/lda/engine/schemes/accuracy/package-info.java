/**
 * How closely a scheme follows its limit. Start from {@code Accuracy}, which gives the limit and the order of each
 * equation. {@code ModifiedEquation} gives the differential equation that the scheme solves to a higher order.
 */
@Internal
package org.lda.engine.schemes.accuracy;

import org.lda.engine.Internal;
