package org.lda.dsl.ui.workbench;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.lda.dsl.ui.LdaPlugin;
import org.lda.dsl.ui.markers.WorkspaceProblems;
import org.lda.dsl.ui.wizard.Examples;

/** Starts checking the workspace's files, and opens what {@code lda ide} was asked for. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        try {
            WorkspaceProblems.start();
            boolean isFirstStart = ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0;
            String path = System.getProperty("lda.open");
            if (path != null) {
                open(link(Path.of(path)), isFirstStart);
            } else if (Boolean.getBoolean("lda.examples")) {
                open(copyExamples().getFile("one-loop.lda"), isFirstStart);
            }
        } catch (CoreException failure) {
            LdaPlugin.log("LDA could not prepare the workspace.", failure);
        }
    }

    /** An example that is already there may hold the user's changes, and stays. */
    private static IProject copyExamples() throws CoreException {
        IProject project = project("Examples");
        for (String name : Examples.names()) {
            if (!project.getFile(name).exists()) {
                project.getFile(name).create(Examples.open(name), false, null);
            }
        }
        return project;
    }

    /** The file stays where it is, and nothing is written beside it. */
    private static IFile link(Path path) throws CoreException {
        for (IFile known : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
            known.refreshLocal(IResource.DEPTH_ZERO, null);
            if (known.exists()) {
                return known;
            }
        }
        IProject project = project("Files");
        IFile link = project.getFile(path.getFileName().toString());
        for (int number = 2; link.exists(); number++) {
            link = project.getFile("(" + number + ") " + path.getFileName());
        }
        link.createLink(path.toUri(), IResource.NONE, null);
        return link;
    }

    private static IProject project(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        project.refreshLocal(IResource.DEPTH_ONE, null);
        return project;
    }

    private static void open(IFile file, boolean maximise) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
            if (maximise) {
                window.getShell().setMaximized(true);
            }
            try {
                BasicNewResourceWizard.selectAndReveal(file, window);
                IDE.openEditor(window.getActivePage(), file);
            } catch (PartInitException failure) {
                LdaPlugin.log(file.getName() + " could not be opened.", failure);
            }
        });
    }
}
