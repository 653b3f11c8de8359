package org.lda.dsl.ui.fixes;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextViewer;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.worker.SingleResult;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Sources;
import org.lda.dsl.ui.document.Edits;
import org.lda.dsl.ui.run.SharedWorker;

/** Works a fix out in the background, and applies it if the text is still the one that it was meant for. */
final class FixJob extends Job {
    private final Fix fix;
    private final ITextViewer viewer;
    private final String text;

    FixJob(Fix fix, ITextViewer viewer) {
        super(fix.label());
        this.fix = fix;
        this.viewer = viewer;
        this.text = viewer.getDocument().get();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask("", IProgressMonitor.UNKNOWN);
        try {
            List<Edit> edits = fix.edits().apply((probe, statement) -> ask(probe, statement, monitor));
            Edits.later(viewer, () -> {
                if (text.equals(viewer.getDocument().get())) {
                    Edits.apply(viewer, edits);
                } else {
                    Edits.refuse(viewer, "The text changed while the fix was computed, so it was not applied.");
                }
            });
        } catch (Fix.Declined declined) {
            if (!monitor.isCanceled()) {
                Edits.later(viewer, () -> Edits.refuse(viewer, String.valueOf(declined.getMessage())));
            }
        }
        return Status.OK_STATUS;
    }

    private static Result ask(String probe, int statement, IProgressMonitor monitor) {
        SingleResult question = new SingleResult(monitor::subTask, monitor::isCanceled);
        try {
            Job.getJobManager().beginRule(SharedWorker.ONE_AT_A_TIME, monitor);
            return question.answer(SharedWorker.run(Sources.of(probe), List.of(statement), question));
        } finally {
            Job.getJobManager().endRule(SharedWorker.ONE_AT_A_TIME);
        }
    }
}
