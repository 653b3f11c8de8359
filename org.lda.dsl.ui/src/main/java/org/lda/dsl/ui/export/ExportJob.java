package org.lda.dsl.ui.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.lda.dsl.export.Export;
import org.lda.dsl.export.Target;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.text.AtomicFile;
import org.lda.dsl.text.Sources;
import org.lda.dsl.ui.run.SharedWorker;

/** One export, in the worker. Eclipse shows a failure in a dialog. */
final class ExportJob extends Job {
    private final Supplier<Sources> sources;
    private final Target target;
    private final Path destination;

    ExportJob(Supplier<Sources> sources, Target target, Path destination) {
        super("Exporting for " + target.program());
        this.sources = sources;
        this.target = target;
        this.destination = destination;
        setRule(SharedWorker.ONE_AT_A_TIME);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Worker.Exported exported = SharedWorker.export(sources.get(), target, monitor::subTask, monitor::isCanceled);
        if (monitor.isCanceled()) {
            return Status.CANCEL_STATUS;
        }
        if (!exported.isWritten()) {
            return Status.error("Nothing was exported. " + exported.text());
        }
        Path path = exported.isComplete() ? destination : Export.placeOfIncomplete(destination);
        try {
            AtomicFile.write(path, exported.text());
            for (IFile file : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
                // Refreshing needs the workspace's rule, which this job does not hold.
                Job.createSystem("Refreshing an export", refresh -> {
                            file.refreshLocal(IResource.DEPTH_ZERO, refresh);
                        })
                        .schedule();
            }
            return exported.isComplete() ? Status.OK_STATUS : Status.error(Export.incompleteNotice(destination, path));
        } catch (IOException failure) {
            return Status.error("Cannot write " + path + ": " + AtomicFile.cause(failure) + ".");
        }
    }
}
