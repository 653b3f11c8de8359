/**
 * Finds a Feynman graph for the propagators of a sector, so that it can be drawn. Start from {@code FeynmanGraph}. No
 * result depends on it.
 */
@Internal
package org.lda.engine.feynman.graph;

import org.lda.engine.Internal;
