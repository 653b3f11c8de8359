/**
 * Families of Feynman integrals in the language. {@code Families} lowers a declaration to the engine's family, and
 * {@code FamilyQueries} lowers each command to a query. Start from {@code IntegralsQuery} to follow a reduction to its
 * answer.
 */
@Internal
package org.lda.dsl.families;

import org.lda.engine.Internal;
