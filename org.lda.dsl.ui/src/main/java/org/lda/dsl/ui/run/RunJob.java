package org.lda.dsl.ui.run;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.lda.dsl.ide.results.RunPlan;
import org.lda.dsl.ide.worker.RunRecorder;
import org.lda.dsl.text.Sources;
import org.lda.dsl.ui.document.LdaDocument;

/** One run, in the Progress view. Closing the editor cancels the rest of it. */
public final class RunJob extends Job {
    private final LdaDocument document;
    private final Sources sources;
    private final RunRecorder run;
    private volatile IProgressMonitor monitor = new NullProgressMonitor();

    RunJob(LdaDocument document, RunPlan plan) {
        super("Running LDA commands");
        this.document = document;
        this.sources = plan.sources();
        this.run = new RunRecorder(plan, document.book(), new Watcher());
    }

    void start() {
        document.refresh();
        // Also called for a job that is cancelled while it waits.
        addJobChangeListener(IJobChangeListener.onDone(event -> {
            run.abandon();
            document.refresh();
        }));
        setRule(SharedWorker.ONE_AT_A_TIME);
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return RunJob.class.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        monitor = progress;
        progress.beginTask("", run.statements().size());
        SharedWorker.run(sources, run.statements(), run).ifPresent(run::stop);
        return progress.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private final class Watcher implements RunRecorder.Watcher {
        @Override
        public void progress(String message) {
            monitor.subTask(message);
        }

        @Override
        public void answered() {
            monitor.worked(1);
            document.refresh();
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled() || !document.isOpen();
        }
    }
}
