package org.lda.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lda.tests.support.Cli;

/**
 * An editor written from the specification, which shares no protocol code with the server, and the server in a process
 * of its own. JSON is given in a short form, without the quotes around keys.
 */
final class Client implements AutoCloseable {
    static final String URI = "untitled:a%20b.lda";

    final Process process;

    /** What the server has sent and no test has taken yet. */
    final List<JsonObject> unread = new ArrayList<>();

    String replyToEdits = "result: {applied: true}";

    private int lastId;

    Client() throws IOException {
        process = Cli.process(
                        "lsp",
                        "--stdio",
                        "--clientProcessId=" + ProcessHandle.current().pid())
                .start();
    }

    static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    /** Follows keys and positions in lists, such as "edits.0.newText". */
    static JsonElement at(JsonElement root, String path) {
        JsonElement found = root;
        for (String step : path.split("\\.", -1)) {
            found = found.isJsonArray()
                    ? found.getAsJsonArray().get(Integer.parseInt(step))
                    : found.getAsJsonObject().get(step);
            assertNotEquals(null, found, () -> path + " in " + root);
        }
        return found;
    }

    static String range(int line, int from, int to) {
        return "{start: {line: %d, character: %d}, end: {line: %d, character: %d}}".formatted(line, from, line, to);
    }

    /** Returns the server's capabilities. */
    JsonElement initialize(String capabilities) throws IOException {
        JsonElement result =
                result("initialize", "{processId: null, rootUri: null, capabilities: " + capabilities + "}");
        tell("initialized", "{}");
        return at(result, "capabilities");
    }

    void open(String text) throws IOException {
        tell(
                "textDocument/didOpen",
                "{textDocument: {uri: '%s', languageId: lda, version: 1, text: %s}}"
                        .formatted(URI, new JsonPrimitive(text)));
    }

    /** Returns the diagnostics of the new text. */
    JsonElement change(int version, String changes) throws IOException {
        tell(
                "textDocument/didChange",
                "{textDocument: {uri: '%s', version: %d}, contentChanges: [%s]}".formatted(URI, version, changes));
        return diagnostics(version);
    }

    JsonElement diagnostics(int version) throws IOException {
        return at(
                take(message -> is(message, "textDocument/publishDiagnostics")
                        && at(message, "params.version").getAsInt() == version),
                "params.diagnostics");
    }

    /** The result of a request about the open document. */
    JsonElement about(String feature, String more) throws IOException {
        return result("textDocument/" + feature, parameters(more));
    }

    static String parameters(String more) {
        return "{textDocument: {uri: '" + URI + "'}" + (more.isEmpty() ? "" : ", " + more) + "}";
    }

    JsonElement result(String method, String parameters) throws IOException {
        JsonObject response = response(ask(method, parameters));
        assertFalse(response.has("error"), response::toString);
        return at(response, "result");
    }

    JsonElement error(String method, String parameters) throws IOException {
        return at(response(ask(method, parameters)), "error");
    }

    /** Returns the request's id, and does not wait. */
    int ask(String method, String parameters) throws IOException {
        send("id: %d, method: '%s', params: %s".formatted(++lastId, method, parameters));
        return lastId;
    }

    void tell(String method, String parameters) throws IOException {
        send("method: '%s', params: %s".formatted(method, parameters));
    }

    void send(String members) throws IOException {
        write(json("{jsonrpc: '2.0', " + members + "}").toString());
    }

    void write(String content) throws IOException {
        byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
        process.getOutputStream()
                .write(("Content-Length: " + bytes.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        process.getOutputStream().write(bytes);
        process.getOutputStream().flush();
    }

    JsonObject response(Object id) throws IOException {
        JsonElement wanted = json(String.valueOf(id));
        JsonObject response = take(message -> !message.has("method") && wanted.equals(message.get("id")));
        assertNotEquals(response.has("result"), response.has("error"), response::toString);
        return response;
    }

    /** The parameters of the server's next request or notification of a kind. */
    JsonElement next(String method) throws IOException {
        return at(take(message -> is(message, method)), "params");
    }

    static boolean is(JsonObject message, String method) {
        return new JsonPrimitive(method).equals(message.get("method"));
    }

    JsonObject take(Predicate<JsonObject> wanted) throws IOException {
        for (int i = 0; ; i++) {
            if (i == unread.size()) {
                unread.add(read());
            }
            if (wanted.test(unread.get(i))) {
                return unread.remove(i);
            }
        }
    }

    /** Grants every request of the server, unless a test has set another reply. */
    private JsonObject read() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int letter = process.getInputStream().read();
            if (letter < 0) {
                throw new EOFException("The server ended after " + unread);
            }
            header.append((char) letter);
        }
        assertTrue(header.toString().matches("Content-Length: \\d+\r\n\r\n"), header::toString);
        byte[] content = process.getInputStream()
                .readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
        JsonObject message = json(new String(content, StandardCharsets.UTF_8)).getAsJsonObject();
        assertEquals("2.0", message.get("jsonrpc").getAsString());
        if (message.has("method") && message.has("id")) {
            send("id: " + message.get("id") + ", "
                    + (is(message, "workspace/applyEdit") ? replyToEdits : "result: null"));
        }
        return message;
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
