package org.lda.dsl.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.analysis.Analysis;
import org.lda.dsl.ide.hints.MasterMarks;
import org.lda.dsl.ide.results.ResultBook;
import org.lda.dsl.ide.results.Shown;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.NamedFiles;
import org.lda.dsl.ui.preferences.Preferences;

/** An open document, analysed in the background after each pause in typing, once for all the features that show it. */
public final class LdaDocument implements IDocumentListener {
    public static final long PAUSE_MILLISECONDS = 50;

    private static final long PATIENCE_MILLISECONDS = 2_000;
    /** A list of integrals is usually written by another program, of which the workspace hears nothing. */
    private static final long LOOKOUT_MILLISECONDS = 1_000;

    private static final Map<IDocument, LdaDocument> OPEN = new ConcurrentHashMap<>();

    private final IDocument document;
    private final ResultBook book = new ResultBook();
    private final List<Consumer<Snapshot>> watchers = new CopyOnWriteArrayList<>();
    private final Job refresher = Job.createSystem("Analysing an LDA file", monitor -> {
        publish(snapshot());
    });
    private final Job lookout = Job.createSystem("Watching the lists of an LDA file", monitor -> {
        lookAtLists();
    });
    private final IPropertyChangeListener preferenceListener = event -> refresh();
    private volatile @Nullable Analysis analysis;

    private LdaDocument(IDocument document) {
        this.document = document;
    }

    /** Empty unless an LDA editor shows the document. */
    public static Optional<LdaDocument> of(@Nullable IDocument document) {
        return Optional.ofNullable(document).map(OPEN::get);
    }

    /** Passes each new snapshot to the watcher, on the UI thread. Returns what ends that. Call both on the UI thread. */
    public static Runnable watch(IDocument document, Consumer<Snapshot> watcher) {
        LdaDocument open = OPEN.computeIfAbsent(document, LdaDocument::new);
        document.addDocumentListener(open);
        Preferences.store().addPropertyChangeListener(open.preferenceListener);
        open.watchers.add(watcher);
        open.refresh();
        return () -> open.unwatch(watcher);
    }

    public ResultBook book() {
        return book;
    }

    public boolean isOpen() {
        return !watchers.isEmpty();
    }

    /** Shows what has changed in the book. */
    public void refresh() {
        refresher.schedule();
    }

    /** Works on the present text. EMF retries unknown names at each read, so such a model needs this lock. */
    public synchronized <T> T read(Function<SourceFile, T> work) {
        return work.apply(analysis().file());
    }

    /** The same from the UI thread, which waits only briefly: empty if the analysis takes longer. */
    public <T> Optional<T> readPromptly(Function<SourceFile, T> work) {
        try {
            return Optional.of(
                    CompletableFuture.supplyAsync(() -> read(work)).get(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException slow) {
            return Optional.empty();
        } catch (ExecutionException defect) {
            throw new IllegalStateException(defect);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    private synchronized Snapshot snapshot() {
        Analysis current = analysis();
        List<Shown> results = book.show(current.file());
        return new Snapshot(
                current,
                results,
                MasterMarks.of(current.file(), results, current.leadingTerms().marks()));
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        refresher.cancel();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        refresher.schedule(PAUSE_MILLISECONDS);
    }

    private Analysis analysis() {
        String text = document.get();
        if (analysis == null
                || !analysis.file().text().equals(text)
                || !analysis.file().files().isCurrent()) {
            analysis = Analysis.of(SourceFile.of(text, NamedFiles.beside(location())));
            // The other features that show this document may not know of the change yet.
            if (!analysis.file().files().paths().isEmpty()) {
                refresher.schedule();
                lookout.schedule(LOOKOUT_MILLISECONDS);
            }
        }
        return analysis;
    }

    private Optional<Path> location() {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .map(ITextFileBuffer::getFileStore)
                .map(store -> store.toURI())
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(Path::of);
    }

    private void lookAtLists() {
        Analysis last = analysis;
        if (last != null && isOpen() && !last.file().files().paths().isEmpty()) {
            if (!last.file().files().isCurrent()) {
                refresh();
            }
            lookout.schedule(LOOKOUT_MILLISECONDS);
        }
    }

    private void publish(Snapshot snapshot) {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                // An outdated snapshot is not shown, since the edit that outdated it has scheduled another.
                if (snapshot.describes(document)) {
                    watchers.forEach(watcher -> watcher.accept(snapshot));
                }
            });
        }
    }

    private void unwatch(Consumer<Snapshot> watcher) {
        watchers.remove(watcher);
        if (watchers.isEmpty()) {
            OPEN.remove(document);
            document.removeDocumentListener(this);
            Preferences.store().removePropertyChangeListener(preferenceListener);
            refresher.cancel();
        }
    }
}
