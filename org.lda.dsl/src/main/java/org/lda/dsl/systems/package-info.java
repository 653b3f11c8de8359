/**
 * Lowers the declarations of systems and the commands on them. {@code Systems} turns a declaration into a {@code
 * LoweredSystem}, and {@code SystemQueries} turns a command into a query. Lowering runs while the user types, so it
 * never completes a basis. The queries are in the subpackages.
 */
package org.lda.dsl.systems;
