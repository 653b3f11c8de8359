/**
 * The language. Its grammar is {@code Lda.xtext}, and this package only wires up Xtext. A file passes through
 * {@code source}, which parses and checks it, {@code program}, which turns its commands into queries, and {@code run},
 * which answers them. Only the package {@code api} is meant for other programs.
 */
@Internal
package org.lda.dsl;

import org.lda.engine.Internal;
