/**
 * A computation as a straight-line program, which can be run at any point modulo any prime. Start from {@code Trace}.
 * A {@code Recorder} makes one, {@code TraceSubstitution} and {@code TraceExpansion} put in values or expand it in a
 * series, and {@code Probes} runs it in batches.
 */
@Internal
package org.lda.engine.modular.trace;

import org.lda.engine.Internal;
