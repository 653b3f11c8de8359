/**
 * Tells Xtext's linker which names are visible at each reference. {@link org.lda.dsl.scoping.LdaScopeProvider} has all
 * the rules.
 */
package org.lda.dsl.scoping;
