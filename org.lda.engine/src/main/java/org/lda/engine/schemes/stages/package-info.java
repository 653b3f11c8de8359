/**
 * A scheme as the engine holds it, and the elimination of its intermediate values. Start from {@code Scheme}. {@code
 * Stages} eliminates the stages of a linear scheme exactly, and {@code StageSeries} those of a nonlinear one from its
 * Taylor series.
 */
@Internal
package org.lda.engine.schemes.stages;

import org.lda.engine.Internal;
