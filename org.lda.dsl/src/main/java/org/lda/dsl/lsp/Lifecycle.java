package org.lda.dsl.lsp;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Passes on the messages that the server offers, and only between {@code initialize} and {@code shutdown}. */
final class Lifecycle implements Endpoint {
    private enum State {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private static final Set<String> REQUESTS = Set.of(
            "initialize",
            "shutdown",
            "textDocument/completion",
            "textDocument/hover",
            "textDocument/definition",
            "textDocument/references",
            "textDocument/rename",
            "textDocument/formatting",
            "textDocument/rangeFormatting",
            "textDocument/documentSymbol",
            "textDocument/inlayHint",
            "textDocument/codeAction",
            "codeAction/resolve",
            "workspace/executeCommand");

    /**
     * The notifications that are passed on. The others that matter are exit, and $/cancelRequest, which LSP4J handles
     * itself.
     */
    private static final Set<String> NOTIFICATIONS = Set.of(
            "textDocument/didOpen",
            "textDocument/didChange",
            "textDocument/didClose",
            "window/workDoneProgress/cancel");

    private final Endpoint services;
    private final Consumer<String> complaints;
    private volatile State state = State.NEW;

    /** A notification has no response that could carry its error, so such an error is passed to the complaints. */
    Lifecycle(Endpoint services, Consumer<String> complaints) {
        this.services = services;
        this.complaints = complaints;
    }

    boolean wasShutDown() {
        return state == State.SHUT_DOWN;
    }

    @Override
    public CompletableFuture<?> request(String method, @Nullable Object parameters) {
        try {
            admit(method);
            if (method.equals("shutdown")) {
                state = State.SHUT_DOWN;
                return services.request(method, null);
            }
            CompletableFuture<?> answer = services.request(method, Errors.required(parameters, "params"));
            state = State.SERVING;
            return answer;
        } catch (RuntimeException failure) {
            return CompletableFuture.failedFuture(Errors.of(failure));
        }
    }

    private void admit(String method) {
        boolean isInitialize = method.equals("initialize");
        if (state == State.NEW && !isInitialize) {
            throw Errors.of(ResponseErrorCode.ServerNotInitialized, "The first request must be 'initialize'.");
        }
        if (state == State.SHUT_DOWN) {
            throw Errors.of(ResponseErrorCode.InvalidRequest, "The server is shut down; only 'exit' may follow.");
        }
        if (state == State.SERVING && isInitialize) {
            throw Errors.of(ResponseErrorCode.InvalidRequest, "The server is initialized already.");
        }
        if (!REQUESTS.contains(method)) {
            throw Errors.of(ResponseErrorCode.MethodNotFound, "LDA does not offer '" + method + "'.");
        }
    }

    @Override
    public void notify(String method, @Nullable Object parameters) {
        try {
            if (method.equals("exit")) {
                services.notify(method, null);
            } else if (state == State.SERVING && NOTIFICATIONS.contains(method)) {
                services.notify(method, Errors.required(parameters, "params"));
            }
        } catch (RuntimeException failure) {
            complaints.accept(
                    "'" + method + "' was ignored. " + Errors.of(failure).getMessage());
        }
    }
}
