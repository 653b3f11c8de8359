package org.lda.dsl.ui.fixes;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.source.Edit;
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
            List<Edit> edits = fix.edits().apply((probe, statement) -> new Question(monitor).ask(probe, statement));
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

    private static final class Question implements Worker.Listener {
        private final IProgressMonitor monitor;
        private @Nullable Result result;
        private String failure = "";

        Question(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        Result ask(String probe, int statement) {
            Optional<String> stop;
            try {
                Job.getJobManager().beginRule(SharedWorker.TURN, monitor);
                stop = SharedWorker.run(probe, List.of(statement), this);
            } finally {
                Job.getJobManager().endRule(SharedWorker.TURN);
            }
            if (result == null) {
                throw new Fix.Declined(stop.orElse(failure));
            }
            return result;
        }

        @Override
        public void progress(int statement, String message) {
            monitor.subTask(message);
        }

        @Override
        public void result(int statement, Result answer) {
            result = answer;
        }

        @Override
        public void failure(int statement, String message) {
            failure = message;
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }
    }
}
