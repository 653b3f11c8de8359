package org.lda.dsl.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/** JSON-RPC on two streams. LSP4J's own launcher would only log a message that it cannot read, and not answer it. */
final class Connection {
    /**
     * LSP4J's logger, which is silenced because it logs stack traces. The field keeps it, and so its level, from being
     * collected.
     */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

    private final MessageJsonHandler json;
    private final MessageConsumer output;
    private final RemoteEndpoint remote;

    Connection(Endpoint server, OutputStream out) {
        LIBRARY_LOG.setLevel(Level.OFF);
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        json = new MessageJsonHandler(methods);
        output = new StreamMessageConsumer(out, json);
        remote =
                new RemoteEndpoint(output, server, failure -> Errors.of(failure).getResponseError());
        json.setMethodProvider(remote);
        remote.setJsonHandler(json);
    }

    LanguageClient client() {
        return ServiceEndpoints.toServiceObject(remote, LanguageClient.class);
    }

    /** Reads and dispatches messages until the input ends. */
    void listen(InputStream in, Runnable whenOver) {
        try (StreamMessageProducer input = new StreamMessageProducer(in, json, this::refuse) {
            @Override
            protected void fireError(Throwable unreadable) {
                respond(new ResponseMessage(), ResponseErrorCode.ParseError, "This is no JSON-RPC message.");
            }
        }) {
            input.listen(remote);
        } catch (JsonRpcException cutOff) {
            // The client has gone, and there is nobody to tell.
        } finally {
            whenOver.run();
        }
    }

    private void refuse(@Nullable Message message, List<MessageIssue> issues) {
        String reasons = issues.stream().map(MessageIssue::getText).collect(Collectors.joining(" "));
        ResponseMessage response = new ResponseMessage();
        if (message instanceof RequestMessage request) {
            response.setRawId(request.getRawId());
            boolean isJson = issues.stream().noneMatch(issue -> issue.getCause() instanceof IOException);
            respond(response, isJson ? ResponseErrorCode.InvalidParams : ResponseErrorCode.ParseError, reasons);
        } else if (message instanceof NotificationMessage notification) {
            client().showMessage(Session.complaint("'" + notification.getMethod() + "' was ignored. " + reasons));
        } else if (message instanceof ResponseMessage) {
            remote.handle(message, issues);
        } else {
            respond(response, ResponseErrorCode.ParseError, reasons);
        }
    }

    private void respond(ResponseMessage response, ResponseErrorCode code, String reason) {
        response.setError(new ResponseError(code, reason, null));
        output.consume(response);
    }
}
