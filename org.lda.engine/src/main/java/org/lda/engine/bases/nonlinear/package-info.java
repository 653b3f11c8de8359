/**
 * Nonlinear difference equations. Start from {@code StandardBasis}. {@code Localisation} handles equations that divide
 * by functions, and {@code RationalRecurrence} is the short way for equations that can be solved for their leading
 * terms.
 */
@Internal
package org.lda.engine.bases.nonlinear;

import org.lda.engine.Internal;
