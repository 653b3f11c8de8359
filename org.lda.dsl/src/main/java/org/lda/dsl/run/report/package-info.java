/**
 * Writes the results of a run as text or as JSON, for the command line and the Java API. Start from {@code Report}. A
 * result is held back in {@code HeldOutput} until its formulas have been read back.
 */
@Internal
package org.lda.dsl.run.report;

import org.lda.engine.Internal;
