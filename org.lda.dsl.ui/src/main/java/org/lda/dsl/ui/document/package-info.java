/**
 * What all editor features share. Start from {@code LdaDocument}, which analyses an open text in the background. A
 * feature that shows something extends {@code ViewerFeature}, and a command extends {@code EditorHandler}.
 */
package org.lda.dsl.ui.document;
