/**
 * Translates a Kira project, which is YAML files and lists of integrals, into the text of a .lda file. What LDA cannot
 * honour is an error or a warning, and is never dropped silently. Start at {@link org.lda.dsl.kira.KiraImport}.
 */
@Internal
package org.lda.dsl.kira;

import org.lda.engine.Internal;
