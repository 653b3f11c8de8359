package org.lda.dsl.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.run.Failures;

/** A refusal or a defect reaches the client as a sentence, with the protocol's code for it. */
final class Errors {
    private Errors() {}

    static ResponseErrorException of(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    static ResponseErrorException of(Throwable failure) {
        // LSP4J calls the services by reflection, and wraps what they throw.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ResponseErrorException error) {
                return error;
            }
            if (cause instanceof Fix.Declined) {
                return of(ResponseErrorCode.RequestFailed, String.valueOf(cause.getMessage()));
            }
        }
        return of(ResponseErrorCode.InternalError, Failures.internal(failure));
    }

    /** Refuses a request that lacks a required field, for which LSP4J passes null. */
    static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw of(ResponseErrorCode.InvalidParams, "The message lacks '" + name + "'.");
        }
        return value;
    }

    /** The work is not begun if its request has been cancelled. */
    static <T> void complete(CompletableFuture<T> answer, Supplier<T> work) {
        try {
            answer.complete(answer.isCancelled() ? null : work.get());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            answer.completeExceptionally(of(failure));
        }
    }
}
