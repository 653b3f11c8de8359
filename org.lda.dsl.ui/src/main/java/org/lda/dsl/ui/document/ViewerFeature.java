package org.lda.dsl.ui.document;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.SourceViewer;
import org.jspecify.annotations.Nullable;

/** A feature of one editor. It is a reconciler only because that is how the Generic Editor hands out its viewer. */
public abstract class ViewerFeature implements IReconciler {
    private Runnable stop = () -> {};

    /** Adds the feature, and returns what takes it away again. */
    protected abstract Runnable attach(SourceViewer viewer);

    @Override
    public final void install(ITextViewer viewer) {
        stop = attach((SourceViewer) viewer);
    }

    @Override
    public final void uninstall() {
        stop.run();
        stop = () -> {};
    }

    @Override
    public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
