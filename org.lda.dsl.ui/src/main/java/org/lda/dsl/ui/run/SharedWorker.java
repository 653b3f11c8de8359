package org.lda.dsl.ui.run;

import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Printed;
import org.lda.dsl.export.Target;
import org.lda.dsl.ide.results.Pages;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.text.Sources;
import org.lda.dsl.ui.LdaPlugin;
import org.lda.dsl.ui.preferences.Preferences;
import org.osgi.framework.FrameworkUtil;

/** The one worker of a workbench. */
public final class SharedWorker {
    /** Jobs that use the worker take turns under this rule, where they can still be cancelled. */
    public static final ISchedulingRule ONE_AT_A_TIME = new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule other) {
            return equals(other);
        }

        @Override
        public boolean isConflicting(ISchedulingRule other) {
            return equals(other);
        }
    };

    private static @Nullable Worker worker;

    private SharedWorker() {}

    public static void warmUp() {
        Job job = Job.createSystem("Starting the LDA engine", monitor -> {
            try {
                worker().warmUp(Preferences.limits());
            } catch (IOException failure) {
                LdaPlugin.log("The engine could not be started.", failure);
            }
        });
        job.setRule(ONE_AT_A_TIME);
        job.schedule();
    }

    /** Returns why the run stopped short, if it did. */
    public static Optional<String> run(Sources sources, List<Integer> statements, Worker.Listener listener) {
        try {
            return worker().run(sources, statements, Preferences.limits(), listener);
        } catch (IOException failure) {
            return Optional.of(unpackingFailed(failure));
        }
    }

    public static Worker.Exported export(
            Sources sources, Target target, Consumer<String> progress, BooleanSupplier isCancelled) {
        try {
            return worker().export(sources, target, Preferences.limits(), progress, isCancelled);
        } catch (IOException failure) {
            return Worker.Exported.failed(unpackingFailed(failure));
        }
    }

    /** Reads a page of a large table. It does not wait for the running job, so a table can be read during a run. */
    public static List<Printed.Entry> read(Pages.Request request) throws Pages.UnavailableException {
        try {
            return worker().read(request);
        } catch (IOException failure) {
            throw new Pages.UnavailableException(unpackingFailed(failure));
        }
    }

    private static String unpackingFailed(IOException failure) {
        return "The engine's libraries could not be unpacked: " + failure.getMessage();
    }

    private static synchronized Worker worker() throws IOException {
        if (worker == null) {
            List<String> classPath = new ArrayList<>();
            for (URL jar : Collections.list(LdaPlugin.get().getBundle().findEntries("lib", "*.jar", false))) {
                classPath.add(
                        IPath.fromOSString(FileLocator.toFileURL(jar).getPath()).toOSString());
            }
            // Eclipse's runtime, of which EMF and Xtext use a few classes.
            classPath.add(FileLocator.getBundleFileLocation(FrameworkUtil.getBundle(IPath.class))
                    .orElseThrow()
                    .getPath());
            worker = new Worker(classPath, Worker.Controls.PREFERENCES);
            LdaPlugin.closeAtStop(worker);
        }
        return worker;
    }
}
