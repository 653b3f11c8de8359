/**
 * Brings formulas to normal forms, and keeps track of the integer points at which each step is valid. Sums are reduced
 * by creative telescoping, and the values of functions by their system. Read {@code Chamber} first, which says how
 * validity is tracked, and then {@code Normaliser}. {@code Annihilator} turns the normal forms into a recurrence.
 */
@Internal
package org.lda.engine.sequences.normal;

import org.lda.engine.Internal;
