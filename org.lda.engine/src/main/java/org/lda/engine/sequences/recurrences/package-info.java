/**
 * Turns the annihilator of a formula into the final answers: a recurrence of low order with the least index from which
 * it holds, and a closed form. Start from {@code SequenceAnalysis}.
 */
@Internal
package org.lda.engine.sequences.recurrences;

import org.lda.engine.Internal;
