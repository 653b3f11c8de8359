package org.lda.tests.workbench;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Starts the real IDE, and runs JUnit beside its UI thread. It fails unless tests ran and all passed. */
public final class TestApplication implements IApplication {
    private volatile boolean hasPassed;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        TestableObject workbench = PlatformUI.getTestableObject();
        workbench.setTestHarness(() -> {
            workbench.testingStarting();
            try {
                hasPassed = runTests();
            } finally {
                workbench.testingFinished();
            }
        });
        ide().start(context);
        return hasPassed ? EXIT_OK : Integer.valueOf(1);
    }

    @Override
    public void stop() {}

    private static IApplication ide() throws CoreException {
        return (IApplication) Platform.getExtensionRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench")
                .getConfigurationElements()[0]
                .getChildren("run")[0]
                .createExecutableExtension("class");
    }

    private boolean runTests() {
        Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
        SummaryGeneratingListener listener = new SummaryGeneratingListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                super.executionFinished(test, result);
                if (test.isTest()) {
                    System.out.println(result.getStatus() + " " + test.getDisplayName());
                }
            }
        };
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(classes())
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        summary.printFailuresTo(new PrintWriter(System.out, true), 12);
        System.out.println("workbench: " + summary.getTestsSucceededCount() + " passed, "
                + summary.getTotalFailureCount() + " failed");
        return summary.getTestsSucceededCount() > 0 && summary.getTotalFailureCount() == 0;
    }

    private List<ClassSelector> classes() {
        String folder = getClass().getPackageName().replace('.', '/');
        return Collections.list(Platform.getBundle("org.lda.tests").getEntryPaths(folder)).stream()
                .map(path -> path.replace(".class", "").replace('/', '.'))
                .filter(name -> name.matches(".*\\.(" + System.getProperty("lda.classes") + ")"))
                .sorted()
                .map(DiscoverySelectors::selectClass)
                .toList();
    }
}
