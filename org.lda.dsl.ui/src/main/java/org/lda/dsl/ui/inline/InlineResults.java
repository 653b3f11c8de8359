package org.lda.dsl.ui.inline;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.source.SourceViewer;
import org.lda.dsl.ide.hints.Hint;
import org.lda.dsl.ide.hints.ResultHints;
import org.lda.dsl.ui.document.AnnotationSet;
import org.lda.dsl.ui.document.AnnotationSet.Mark;
import org.lda.dsl.ui.document.Snapshot;
import org.lda.dsl.ui.document.ViewerFeature;
import org.lda.dsl.ui.document.ViewerWatch;
import org.lda.dsl.ui.preferences.Preferences;

/** Shows leading terms, masters and results in the text, as far as the preferences want them. */
public final class InlineResults extends ViewerFeature {
    public static final String LEADING = "org.lda.dsl.ui.leading";
    public static final String MASTER = "org.lda.dsl.ui.master";

    private final AnnotationSet annotations = new AnnotationSet();

    @Override
    protected Runnable attach(SourceViewer viewer) {
        LineEndHints hints = new LineEndHints(viewer);
        return ViewerWatch.start(viewer, snapshot -> {
            annotations.show(viewer.getAnnotationModel(), marks(snapshot));
            hints.show(hints(snapshot));
        });
    }

    private static List<Mark> marks(Snapshot snapshot) {
        List<Mark> marks = new ArrayList<>();
        if (Preferences.store().getBoolean(Preferences.LEADING_TERMS)) {
            marks.addAll(AnnotationSet.marks(
                    LEADING, snapshot.analysis().leadingTerms().marks(), "The leading term of this equation."));
        }
        if (Preferences.store().getBoolean(Preferences.MASTERS)) {
            marks.addAll(AnnotationSet.marks(MASTER, snapshot.masters(), "A master of this system."));
        }
        return marks;
    }

    private static List<Hint> hints(Snapshot snapshot) {
        List<Hint> hints = new ArrayList<>();
        if (Preferences.store().getBoolean(Preferences.LEADING_TERMS)) {
            hints.addAll(snapshot.analysis().leadingTerms().hints());
        }
        if (Preferences.store().getBoolean(Preferences.RESULTS)) {
            snapshot.results().stream().map(ResultHints::of).forEach(hints::add);
        }
        return hints;
    }
}
