package org.lda.dsl.lsp;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionResolveSupportCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.results.ResultBook;
import org.lda.dsl.run.Failures;

/** One client: what it can do, and its open documents. Files stand alone, so no root folder is needed. */
final class Session {
    private final Map<String, Document> documents = new ConcurrentHashMap<>();
    private final ExecutorService analyser = Executors.newSingleThreadExecutor(Session::daemon);
    private volatile @Nullable LanguageClient client;
    private volatile Optional<ClientCapabilities> capabilities = Optional.empty();

    static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "LDA language server");
        thread.setDaemon(true);
        return thread;
    }

    /** A refusal or a defect reaches the client as a sentence. */
    static <T> void complete(CompletableFuture<T> answer, Supplier<T> work) {
        try {
            answer.complete(answer.isCancelled() ? null : work.get());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            String message = failure instanceof Fix.Declined ? failure.getMessage() : Failures.internal(failure);
            answer.completeExceptionally(
                    new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null)));
        }
    }

    void connect(LanguageClient connected) {
        client = connected;
    }

    void learn(@Nullable ClientCapabilities announced) {
        capabilities = Optional.ofNullable(announced);
    }

    LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    boolean takesSnippets() {
        return capabilities
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean resolvesEdits() {
        return capabilities
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getResolveSupport)
                .map(CodeActionResolveSupportCapabilities::getProperties)
                .filter(properties -> properties.contains("edit"))
                .isPresent();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The client's reply says nothing.
    void refreshHints() {
        if (capabilities
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getInlayHint)
                .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                .orElse(false)) {
            client().refreshInlayHints();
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
                client().publishDiagnostics(new PublishDiagnosticsParams(
                        uri, document.read(analysis -> new Features(document, analysis).diagnostics()), version));
            }
        });
    }

    void close(String uri) {
        documents.remove(uri);
        analyser.execute(() -> client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    }

    /** On the text as it is now, whatever changes arrive before the answer. */
    <T> CompletableFuture<T> ask(String uri, Function<Features, T> question) {
        Document asked = documents.get(uri);
        CompletableFuture<T> answer = new CompletableFuture<>();
        analyser.execute(() -> complete(answer, () -> {
            Document document = asked == null ? document(uri) : asked;
            return document.read(analysis -> question.apply(new Features(document, analysis)));
        }));
        return answer;
    }
}
