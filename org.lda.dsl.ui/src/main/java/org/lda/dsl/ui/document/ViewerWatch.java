package org.lda.dsl.ui.document;

import java.util.function.Consumer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;

/** Watches whichever document a viewer shows, for as long as its widget lives. Save As changes the document. */
public final class ViewerWatch implements ITextInputListener {
    private final ITextViewer viewer;
    private final Consumer<Snapshot> watcher;
    private Runnable unwatch = () -> {};

    private ViewerWatch(ITextViewer viewer, Consumer<Snapshot> watcher) {
        this.viewer = viewer;
        this.watcher = watcher;
    }

    /** Returns what ends the watch early. */
    public static Runnable start(ITextViewer viewer, Consumer<Snapshot> watcher) {
        ViewerWatch watch = new ViewerWatch(viewer, watcher);
        viewer.addTextInputListener(watch);
        viewer.getTextWidget().addDisposeListener(event -> watch.follow(null));
        watch.follow(viewer.getDocument());
        return () -> {
            viewer.removeTextInputListener(watch);
            watch.follow(null);
        };
    }

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
        follow(null);
    }

    @Override
    public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
        follow(viewer.getDocument());
    }

    private void follow(@Nullable IDocument document) {
        unwatch.run();
        unwatch = document == null ? () -> {} : LdaDocument.watch(document, watcher);
    }
}
