package org.lda.dsl.ui.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.lda.dsl.commands.Query;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.RunPlan;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.ui.document.LdaDocument;

/** One run, in the Progress view. Each result appears as soon as it is there; closing the editor cancels the rest. */
public final class RunJob extends Job {
    private final LdaDocument document;
    private final String text;
    private final Map<Integer, Query> unanswered;

    RunJob(LdaDocument document, RunPlan plan) {
        super("Running LDA commands");
        this.document = document;
        this.text = plan.text();
        this.unanswered = new LinkedHashMap<>(plan.queries());
    }

    void start() {
        unanswered.values().forEach(document.book()::start);
        document.refresh();
        // Also called for a job that is cancelled while it waits.
        addJobChangeListener(IJobChangeListener.onDone(event -> {
            unanswered.values().forEach(document.book()::abandon);
            document.refresh();
        }));
        setRule(SharedWorker.TURN);
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return RunJob.class.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask("", unanswered.size());
        Relay relay = new Relay(monitor);
        SharedWorker.run(text, List.copyOf(unanswered.keySet()), relay).ifPresent(relay::stop);
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private final class Relay implements Worker.Listener {
        private final IProgressMonitor monitor;

        Relay(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public void progress(int statement, String message) {
            monitor.subTask(message);
        }

        @Override
        public void result(int statement, Result result) {
            document.book().finish(take(statement), result);
            document.refresh();
        }

        @Override
        public void failure(int statement, String message) {
            document.book().fail(take(statement), message);
            document.refresh();
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled() || !document.isOpen();
        }

        /** The reason belongs to the command under way; the others were never reached. */
        void stop(String reason) {
            String message = reason;
            for (int statement : List.copyOf(unanswered.keySet())) {
                failure(statement, message);
                message = "Not run: an earlier command was stopped.";
            }
        }

        private Query take(int statement) {
            monitor.worked(1);
            return Objects.requireNonNull(unanswered.remove(statement));
        }
    }
}
