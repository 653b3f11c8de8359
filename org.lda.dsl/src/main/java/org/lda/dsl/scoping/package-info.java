/**
 * Tells Xtext's linker which names are visible at each reference. {@link org.lda.dsl.scoping.LdaScopeProvider} has all
 * the rules.
 */
@Internal
package org.lda.dsl.scoping;

import org.lda.engine.Internal;
