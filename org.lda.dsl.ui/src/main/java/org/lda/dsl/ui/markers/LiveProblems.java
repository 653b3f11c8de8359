package org.lda.dsl.ui.markers;

import java.util.List;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.source.SourceViewer;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.source.Diagnostic;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.ui.document.AnnotationSet;
import org.lda.dsl.ui.document.ViewerFeature;
import org.lda.dsl.ui.document.ViewerWatch;

/** The problems of the text in an editor, saved or not. */
public final class LiveProblems extends ViewerFeature {
    private final AnnotationSet annotations = new AnnotationSet();
    private @Nullable SourceFile shown;
    private @Nullable IFile file;

    @Override
    protected Runnable attach(SourceViewer viewer) {
        Runnable unwatch = ViewerWatch.start(
                viewer, snapshot -> show(viewer, snapshot.analysis().file()));
        return () -> {
            unwatch.run();
            follow(null);
        };
    }

    private void show(SourceViewer viewer, SourceFile source) {
        if (source.equals(shown)) {
            return;
        }
        shown = source;
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(viewer.getDocument());
        follow(
                buffer == null || buffer.getLocation() == null
                        ? null
                        : FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation()));
        if (file != null) {
            WorkspaceProblems.showLive(file, source.diagnostics());
        }
        // A file outside the workspace can have no markers.
        List<Diagnostic> unmarked = file == null ? Markers.mostImportant(source.diagnostics()) : List.of();
        annotations.show(
                viewer.getAnnotationModel(),
                unmarked.stream()
                        .map(found -> new AnnotationSet.Mark(
                                "org.eclipse.ui.workbench.texteditor." + found.severity(),
                                found.range(),
                                found.message()))
                        .toList());
    }

    private void follow(@Nullable IFile next) {
        if (file != null && !file.equals(next)) {
            WorkspaceProblems.showSaved(file);
        }
        file = next;
    }
}
