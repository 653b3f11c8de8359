/**
 * The wizard that exports the editor's text for another program. Start from {@code ExportWizard}; {@code ExportJob}
 * has the worker write the script.
 */
package org.lda.dsl.ui.export;
