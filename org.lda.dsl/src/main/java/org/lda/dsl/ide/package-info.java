/**
 * The editor's features, with one subpackage for each. They depend on neither Eclipse nor the Language Server Protocol,
 * so both front ends share them. Start at the subpackage {@code analysis}; this package only holds Xtext's setup,
 * {@link org.lda.dsl.ide.LdaIdeSetup}.
 */
@Internal
package org.lda.dsl.ide;

import org.lda.engine.Internal;
