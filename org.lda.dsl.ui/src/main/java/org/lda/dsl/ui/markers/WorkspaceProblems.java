package org.lda.dsl.ui.markers;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Decoding;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.NamedFiles;
import org.lda.dsl.ui.LdaPlugin;
import org.lda.dsl.ui.document.LdaInputTester;

/** Keeps the markers of every .lda file up to date: from its editor if it has one, else from the disk. */
public final class WorkspaceProblems {
    private static final Map<IFile, List<Diagnostic>> LIVE = new ConcurrentHashMap<>();
    private static final Set<IFile> OUTDATED = ConcurrentHashMap.newKeySet();
    private static final Job UPDATER = Job.createSystem("Updating LDA problems", WorkspaceProblems::update);
    private static final IResourceChangeListener LISTENER = event -> changed(event.getDelta());
    private static volatile boolean isStarted;

    static {
        LdaPlugin.closeAtStop(WorkspaceProblems::stop);
    }

    private WorkspaceProblems() {}

    public static void start() throws CoreException {
        isStarted = true;
        ResourcesPlugin.getWorkspace().addResourceChangeListener(LISTENER, IResourceChangeEvent.POST_CHANGE);
        ResourcesPlugin.getWorkspace()
                .getRoot()
                .accept(
                        proxy -> {
                            if (proxy.getType() == IResource.FILE && LdaInputTester.isLda(proxy.getName())) {
                                outdate((IFile) proxy.requestResource());
                            }
                            return true;
                        },
                        IResource.NONE);
    }

    private static void stop() throws InterruptedException {
        if (isStarted) {
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(LISTENER);
        }
        OUTDATED.clear();
        UPDATER.cancel();
        UPDATER.join();
    }

    static void showLive(IFile file, List<Diagnostic> diagnostics) {
        LIVE.put(file, diagnostics);
        outdate(file);
    }

    static void showSaved(IFile file) {
        LIVE.remove(file);
        outdate(file);
    }

    private static void changed(IResourceDelta delta) {
        boolean hasNewContent =
                delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
        if (hasNewContent && delta.getResource() instanceof IFile file && LdaInputTester.isLda(file.getName())) {
            outdate(file);
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            changed(child);
        }
    }

    private static void outdate(IFile file) {
        OUTDATED.add(file);
        UPDATER.schedule();
    }

    private static void update(IProgressMonitor monitor) {
        for (IFile file : List.copyOf(OUTDATED)) {
            if (OUTDATED.remove(file) && !monitor.isCanceled()) {
                try {
                    List<Diagnostic> live = LIVE.get(file);
                    Markers.replace(file, live != null ? live : saved(file));
                } catch (CoreException failure) {
                    LdaPlugin.log("The problems of " + file.getName() + " could not be shown.", failure);
                }
            }
        }
    }

    private static List<Diagnostic> saved(IFile file) {
        try (InputStream bytes = file.getContents(true)) {
            Decoding decoded = Decoding.of(bytes);
            return decoded.with(SourceFile.of(
                            decoded.text(),
                            NamedFiles.beside(
                                    Optional.ofNullable(file.getLocation()).map(IPath::toPath)))
                    .diagnostics());
        } catch (Decoding.UndecodableException undecodable) {
            return List.of(undecodable.diagnostic());
        } catch (IOException | CoreException unreadable) {
            return List.of(
                    Diagnostic.withoutPlace(Codes.UNREADABLE, "The file cannot be read: " + unreadable.getMessage()));
        }
    }
}
