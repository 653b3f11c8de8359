/**
 * The meaning of a parsed file in engine values. Its one class, {@code Program}, lowers each declaration and turns
 * each command into a query, by way of the package for its subject.
 */
@Internal
package org.lda.dsl.program;

import org.lda.engine.Internal;
