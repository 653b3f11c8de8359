package org.lda.dsl.lsp;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.results.ResultBook;
import org.lda.dsl.run.Failures;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Range;

/** One client: what it can do, and its open documents. Files stand alone, so no root folder is needed. */
final class Session {
    private final Map<String, Document> documents = new ConcurrentHashMap<>();
    private final ScheduledExecutorService analyser = Executors.newSingleThreadScheduledExecutor(Session::daemon);
    private final AtomicInteger unconfirmedRefreshes = new AtomicInteger();
    private final Set<String> awaitingDiagnostics = ConcurrentHashMap.newKeySet();
    private volatile @Nullable LanguageClient client;
    private volatile Capabilities capabilities = Capabilities.NONE;

    static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "LDA language server");
        thread.setDaemon(true);
        return thread;
    }

    static MessageParams complaint(String message) {
        return new MessageParams(MessageType.Error, message);
    }

    /** Not every client watches files, so the server looks at the lists of integrals itself. */
    @SuppressWarnings("FutureReturnValueIgnored") // It lasts as long as the server.
    void connect(LanguageClient connected) {
        client = connected;
        analyser.scheduleWithFixedDelay(
                () -> documents.values().stream()
                        .filter(Document::hasChangedList)
                        .forEach(document -> {
                            publish(document);
                            refreshHints();
                        }),
                1,
                1,
                TimeUnit.SECONDS);
    }

    void learn(Capabilities announced) {
        capabilities = announced;
    }

    LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    Capabilities capabilities() {
        return capabilities;
    }

    /** Shows what a run has entered into a document's book. Results that come in quick succession are published together. */
    void showResults(String uri) {
        refreshHints();
        if (awaitingDiagnostics.add(uri)) {
            analyser.execute(() -> {
                awaitingDiagnostics.remove(uri);
                Optional.ofNullable(documents.get(uri)).ifPresent(this::publish);
            });
        }
    }

    /**
     * Asks the client to fetch its hints again. A run may have thousands of results, so those that arrive during one
     * request share the next.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // The client's reply says nothing.
    private void refreshHints() {
        if (capabilities.refreshesHints() && unconfirmedRefreshes.getAndIncrement() == 0) {
            client().refreshInlayHints().whenComplete((reply, failure) -> {
                if (unconfirmedRefreshes.getAndSet(0) > 1) {
                    refreshHints();
                }
            });
        }
    }

    boolean isOpen(String uri) {
        return documents.containsKey(uri);
    }

    Document document(String uri) {
        return Optional.ofNullable(documents.get(uri))
                .orElseThrow(() -> new Fix.Declined("The document " + uri + " is not open."));
    }

    /** A version that is outdated when its turn comes is never analysed. */
    void update(String uri, String text, int version) {
        Document document = new Document(uri, text, version, isOpen(uri) ? document(uri).book : new ResultBook());
        documents.put(uri, document);
        analyser.execute(() -> {
            if (document.equals(documents.get(uri))) {
                publish(document);
            }
        });
    }

    private void publish(Document document) {
        client().publishDiagnostics(
                        new PublishDiagnosticsParams(document.uri, diagnostics(document), document.version));
    }

    /** Returns diagnostics even after a defect, since the client would otherwise keep those of an earlier text. */
    private List<Diagnostic> diagnostics(Document document) {
        try {
            return with(document, Features::diagnostics);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError defect) {
            return List.of(new Diagnostic(
                    document.range(new Range(0, 0)),
                    Failures.internal(defect),
                    DiagnosticSeverity.Error,
                    "lda",
                    Codes.INTERNAL));
        }
    }

    void close(String uri) {
        documents.remove(uri);
        analyser.execute(() -> client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    }

    /**
     * Answers a request on the text as it is now, whatever changes arrive before the answer. The file need not be open.
     */
    <T> CompletableFuture<T> ask(String uri, Function<Features, T> question) {
        Document asked = documents.get(uri);
        CompletableFuture<T> answer = new CompletableFuture<>();
        analyser.execute(() ->
                Errors.complete(answer, () -> with(asked == null ? Document.onDisk(uri) : asked, question)));
        return answer;
    }

    private <T> T with(Document document, Function<Features, T> question) {
        return document.read(analysis -> question.apply(new Features(document, analysis, capabilities)));
    }
}
