/**
 * The queries that rewrite expressions or equations: {@code reduce}, {@code expand} and {@code operators of}. Start
 * from {@code ReduceQuery} for linear systems, and from {@code RemainderQuery} for nonlinear ones.
 */
package org.lda.dsl.systems.rewriting;
