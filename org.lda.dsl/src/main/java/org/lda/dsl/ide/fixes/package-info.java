/**
 * Quick fixes. Some repair an error; others do mathematics, such as replacing an expression by its normal form, and ask
 * the engine for that. Start at {@link org.lda.dsl.ide.fixes.Fixes}, which collects all that apply at a place.
 */
@Internal
package org.lda.dsl.ide.fixes;

import org.lda.engine.Internal;
