/**
 * The language server. It adapts the editor features of {@code org.lda.dsl.ide} to the Language Server Protocol, and
 * computes in the same worker process as the Eclipse editor. Start from {@code Server}; {@code Features} answers
 * requests on a document, and {@code Actions} has the fixes and runs.
 */
@Internal
package org.lda.dsl.lsp;

import org.lda.engine.Internal;
