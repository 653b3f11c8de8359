/**
 * The commands on difference schemes: {@code eliminate}, {@code limit}, {@code modified equations}, {@code
 * consistency} and {@code stability}. Start from {@code SchemeQueries}, which lowers each to a query. A query calls
 * the engine, and its answer holds the formulas, warnings and figures to show.
 */
@Internal
package org.lda.dsl.schemes;

import org.lda.engine.Internal;
