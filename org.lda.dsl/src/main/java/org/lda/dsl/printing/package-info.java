/**
 * Turns the engine's values into {@link org.lda.dsl.formula.Formula formulas}: which term comes first, and how far a
 * coefficient is factored. Start at {@link org.lda.dsl.printing.Printer}.
 */
@Internal
package org.lda.dsl.printing;

import org.lda.engine.Internal;
