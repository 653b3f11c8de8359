/**
 * What the editor computes after each edit, without running a command. Start at
 * {@link org.lda.dsl.ide.analysis.Analysis}, which covers a whole file. {@link org.lda.dsl.ide.analysis.Focus} covers
 * one statement, for features that must answer at once in a large file.
 */
@Internal
package org.lda.dsl.ide.analysis;

import org.lda.engine.Internal;
