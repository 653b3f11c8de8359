/**
 * The queries that show the basis of a system: its elements, its table and its compatibility conditions. Start from
 * {@code LinearQuery}, on which every query about the basis of a linear system builds.
 */
package org.lda.dsl.systems.bases;
