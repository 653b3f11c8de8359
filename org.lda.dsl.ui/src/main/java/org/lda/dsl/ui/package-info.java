/**
 * The Eclipse plug-in. Each subpackage adapts one feature of {@code org.lda.dsl.ide} to Eclipse's Generic Editor, and
 * {@code plugin.xml} registers it. Start from {@code document.LdaDocument}, through which all of them get the analysis
 * of a text. {@code LdaPlugin} has the life cycle, the icons and the log.
 */
package org.lda.dsl.ui;
