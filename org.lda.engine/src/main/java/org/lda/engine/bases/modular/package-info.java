/**
 * Involutive bases by evaluation and reconstruction. Start from {@code ModularBasis}: it completes a system at a point
 * modulo a prime, and records the eliminations behind each normal form as a trace. {@code CriticalPoints} uses the
 * same completion to count masters.
 */
@Internal
package org.lda.engine.bases.modular;

import org.lda.engine.Internal;
