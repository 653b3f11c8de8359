/**
 * What a family of integrals is, and which identities it has. Start from {@code Family}. {@code Identity} derives
 * those of integration by parts and of Lorentz invariance, and {@code SymanzikPolynomials} and
 * {@code BaikovPolynomial} give the parametric representations.
 */
@Internal
package org.lda.engine.feynman.family;

import org.lda.engine.Internal;
