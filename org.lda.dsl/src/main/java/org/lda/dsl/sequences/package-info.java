/**
 * The commands on sequences: {@code recurrence}, {@code closed form}, and {@code reduce} with initial values. They are
 * lowered here to formulas, and {@code org.lda.engine.sequences} does the mathematics. Start from {@code
 * SequenceQueries}.
 */
package org.lda.dsl.sequences;
