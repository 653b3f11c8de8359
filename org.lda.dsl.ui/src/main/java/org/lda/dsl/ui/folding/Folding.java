package org.lda.dsl.ui.folding;

import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.lda.dsl.ui.document.AnnotationSet;
import org.lda.dsl.ui.document.ViewerFeature;
import org.lda.dsl.ui.document.ViewerWatch;

/** Folds statements and comments. A syntax error leaves the folds as they are, or closed ones would spring open. */
public final class Folding extends ViewerFeature {
    private final AnnotationSet folds = new AnnotationSet(mark -> new ProjectionAnnotation());

    @Override
    protected Runnable attach(SourceViewer viewer) {
        return ViewerWatch.start(viewer, snapshot -> {
            if (viewer instanceof ProjectionViewer projection
                    && !snapshot.analysis().file().hasSyntaxErrors()) {
                folds.show(
                        projection.getProjectionAnnotationModel(),
                        AnnotationSet.marks(
                                ProjectionAnnotation.TYPE, snapshot.analysis().folds(), ""));
            }
        });
    }
}
