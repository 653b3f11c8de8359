/**
 * Finds the rational solutions of linear recurrences, on which both telescoping and closed forms rest. Start from
 * {@code RationalSolutions}.
 */
@Internal
package org.lda.engine.sequences.solutions;

import org.lda.engine.Internal;
