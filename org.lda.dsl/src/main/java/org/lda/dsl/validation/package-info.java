/**
 * The checks of a file, and the wording of syntax errors and unknown names. Start from {@code LdaValidator}, which
 * reports what lowering has found and runs the other validators.
 */
@Internal
package org.lda.dsl.validation;

import org.lda.engine.Internal;
