/**
 * Writes the systems and results of a file for other programs. Start from {@code Export}, which runs the file and
 * leaves out what has failed. Each {@code Target} has a generator, which is an Xtend template for the script, and most
 * have a notation for its formulas.
 */
@Internal
package org.lda.dsl.export;

import org.lda.engine.Internal;
