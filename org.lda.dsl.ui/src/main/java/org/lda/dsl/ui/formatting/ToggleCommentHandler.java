package org.lda.dsl.ui.formatting;

import org.eclipse.jface.text.ITextViewer;
import org.lda.dsl.ide.formatting.LineComments;
import org.lda.dsl.ui.document.EditorHandler;
import org.lda.dsl.ui.document.Editors;
import org.lda.dsl.ui.document.Edits;
import org.lda.dsl.ui.document.LdaDocument;

/** Comments the selected lines out, or in. */
public final class ToggleCommentHandler extends EditorHandler {
    @Override
    protected void execute(ITextViewer viewer, LdaDocument document) {
        Edits.apply(viewer, LineComments.toggle(viewer.getDocument().get(), Editors.selection(viewer)));
    }
}
