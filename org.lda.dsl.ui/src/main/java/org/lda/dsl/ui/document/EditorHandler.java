package org.lda.dsl.ui.document;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A command on the active LDA editor. */
public abstract class EditorHandler extends AbstractHandler {
    protected abstract void execute(ITextViewer viewer, LdaDocument document);

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        Editors.viewerOf(HandlerUtil.getActiveEditor(event))
                .ifPresent(viewer ->
                        execute(viewer, LdaDocument.of(viewer.getDocument()).orElseThrow()));
        return null;
    }
}
