package org.lda.dsl.ui.document;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.source.SourceFile;

/** A command on the active LDA editor. */
public abstract class EditorHandler extends AbstractHandler {
    protected abstract void execute(ITextViewer viewer, LdaDocument document);

    /** Whether the text is analysed and has no syntax error. If not, the user is told so, and what that prevents. */
    protected static boolean isWhole(ITextViewer viewer, LdaDocument document, String action) {
        Optional<Boolean> isBroken = document.readPromptly(SourceFile::hasSyntaxErrors);
        if (isBroken.orElse(true)) {
            Edits.refuse(
                    viewer,
                    (isBroken.isEmpty() ? "The file is still being analysed" : "The file has a syntax error")
                            + ", so LDA cannot " + action + ".");
        }
        return !isBroken.orElse(true);
    }

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        Editors.viewerOf(HandlerUtil.getActiveEditor(event))
                .ifPresent(viewer ->
                        execute(viewer, LdaDocument.of(viewer.getDocument()).orElseThrow()));
        return null;
    }
}
