package org.lda.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lda.tests.lsp.Client.at;
import static org.lda.tests.lsp.Client.json;
import static org.lda.tests.lsp.Client.range;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server answers, and in which of the protocol's forms for which client. */
class LanguageServerTest extends ServerFixture {
    private static final String CAPABLE = """
            {general: {positionEncodings: ['utf-8', 'utf-16']},
             workspace: {workspaceEdit: {documentChanges: true}, inlayHint: {refreshSupport: true}},
             textDocument: {
                 hover: {contentFormat: [markdown]},
                 documentSymbol: {hierarchicalDocumentSymbolSupport: true},
                 completion: {completionItem: {snippetSupport: true, insertTextModeSupport: {valueSet: [1, 2]}}},
                 codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}},
                              dataSupport: true, resolveSupport: {properties: [edit]}}}}""";

    private static final String IN_TARGET = range(2, 8, 8);

    private JsonElement begin(String capabilities) throws IOException {
        JsonElement offered = client.initialize(capabilities);
        client.open(TEXT);
        assertEquals(json("[]"), client.diagnostics(1));
        return offered;
    }

    private static String edit(String range, String text) {
        return "{range: " + range + ", newText: '" + text + "'}";
    }

    private static JsonElement changes(String edits) {
        return json("{changes: {'" + Client.URI + "': [" + edits + "]}}");
    }

    private static JsonElement versioned(int version, String edits) {
        return json("{documentChanges: [{textDocument: {uri: '%s', version: %d}, edits: [%s]}]}"
                .formatted(Client.URI, version, edits));
    }

    @Test
    void aClientWithoutCapabilitiesGetsTheOldestForms() throws IOException {
        assertEquals(json("true"), at(begin("{}"), "codeActionProvider"));
        JsonElement hover = at(client.about("hover", ON_A), "contents");
        assertTrue(at(hover, "value").getAsString().startsWith("a is a parameter"));
        assertEquals(json("text"), at(hover, "language"));
        assertEquals(json(range(0, 44, 45)), at(client.about("definition", ON_A), "0.range"));
        assertEquals(
                json("[{uri: '" + Client.URI + "', range: " + range(1, 32, 33) + "}]"),
                client.about("references", ON_A + ", context: {includeDeclaration: false}"));
        assertEquals(
                json("'f(n)'"),
                at(client.about("completion", "position: {line: 2, character: 7}"), "0.textEdit.newText"));
        assertEquals(
                changes(edit(range(0, 44, 45), "mass") + ", " + edit(range(1, 32, 33), "mass")),
                client.about("rename", ON_A + ", newName: mass"));
        assertTrue(client.error("textDocument/rename", Client.parameters(ON_A + ", newName: n"))
                .toString()
                .contains("already declared"));
        assertEquals(
                json(edit(range(0, 8, 9), "\\r\\n    ")),
                at(client.about("formatting", "options: {tabSize: 4, insertSpaces: true}"), "0"));
        JsonElement clause = at(client.about("documentSymbol", ""), "1");
        assertEquals(json(range(0, 9, 19)), at(clause, "location.range"));
        assertTrue(at(clause, "containerName").getAsString().contains("R"));

        // It could apply no fix.
        assertEquals(
                List.of(json("{title: 'Run the file', command: 'lda.run', arguments: ['" + Client.URI + "']}")),
                actions(IN_TARGET, ""));
        assertEquals(List.of("1 read shifted: leads with f(n+1)"), hints());
        client.result("workspace/executeCommand", RUN);
        assertEquals(List.of("1 read shifted: leads with f(n+1)", "1 1 master: f(n)", "2 = a^2*f(n)"), hints());
        assertTrue(client.unread.stream().allMatch(message -> Client.is(message, "textDocument/publishDiagnostics")));
        client.change(2, "{range: " + range(1, 32, 32) + ", text: '2*'}");
        assertTrue(hints().contains("2 stale: = a^2*f(n)"));
    }

    @Test
    void aClientThatAppliesEditsGetsFixesAsCommands() throws IOException {
        begin("{workspace: {applyEdit: true}, textDocument: {hover: {contentFormat: [markdown, plaintext]}}}");
        assertEquals(json("plaintext"), at(client.about("hover", ON_A), "contents.kind"));
        client.result(
                "workspace/executeCommand",
                action(IN_TARGET, "Replace by its normal form").toString());
        assertEquals(changes(edit(range(2, 7, 13), "a^2*f(n)")), at(client.next("workspace/applyEdit"), "edit"));
        client.change(2, "{range: " + range(1, 32, 32) + ", text: '2'}");
        client.result(
                "workspace/executeCommand",
                action(range(1, 33, 33), "Insert '*'").toString());
        assertEquals(changes(edit(range(1, 33, 33), "*")), at(client.next("workspace/applyEdit"), "edit"));
    }

    @Test
    void aCapableClientGetsTheNewerForms() throws IOException {
        assertEquals(json("'utf-16'"), at(begin(CAPABLE), "positionEncoding"));
        JsonElement hover = at(client.about("hover", ON_A), "contents");
        assertEquals(json("markdown"), at(hover, "kind"));
        assertTrue(at(hover, "value").getAsString().startsWith("```text\na is a parameter"));
        JsonElement completion = at(client.about("completion", "position: {line: 2, character: 7}"), "0");
        assertEquals(json("'f(${1:n})'"), at(completion, "textEdit.newText"));
        assertEquals(json("1"), at(completion, "insertTextMode"));
        assertEquals(json(range(0, 9, 19)), at(client.about("documentSymbol", ""), "0.children.0.range"));
        client.result("workspace/executeCommand", RUN);
        client.take(message -> Client.is(message, "workspace/inlayHint/refresh"));

        assertFalse(actions(IN_TARGET, ", only: [refactor]").isEmpty());
        assertEquals(List.of(), actions(IN_TARGET, ", only: [ref, quickfix]"));
        String action = action(IN_TARGET, "Replace by its normal form").toString();
        assertEquals(
                versioned(1, edit(range(2, 7, 13), "a^2*f(n)")),
                at(client.result("codeAction/resolve", action), "edit"));
        assertEquals(
                json(range(1, 33, 34)),
                at(client.change(2, "{range: " + range(1, 32, 32) + ", text: '2'}"), "0.range"));
        assertTrue(client.error("codeAction/resolve", action).toString().contains("text changed"));
        assertEquals(versioned(2, edit(range(1, 33, 33), "*")), at(action(range(1, 33, 33), "Insert '*'"), "edit"));
    }

    @Test
    void eachChangeRefersToTheTextThatTheOneBeforeItLeft() throws IOException {
        begin("{}");
        String changes = "{text: 'ring R { indices n; functions f; }\\rsystem S in R { f(n); }\\n'},"
                + "{range: " + range(0, 0, 0) + ", text: '// 𝑥\\n'},"
                + "{range: " + range(2, 900, 900) + ", text: ' /*𝑥*/ basis of T;'}";
        assertEquals(json(range(2, 40, 41)), at(errors(client.change(2, changes)), "0.range"));
        assertEquals(json("[]"), client.change(3, "{range: " + range(2, 40, 41) + ", text: S}"));
        client.tell("textDocument/didClose", Client.parameters(""));
        assertEquals(json("[]"), at(client.next("textDocument/publishDiagnostics"), "diagnostics"));
        assertEquals(json("-32803"), at(client.error("textDocument/hover", Client.parameters(ON_A)), "code"));
    }

    private static JsonElement errors(JsonElement diagnostics) {
        diagnostics
                .getAsJsonArray()
                .asList()
                .removeIf(found -> at(found, "severity").getAsInt() != 1);
        return diagnostics;
    }

    @Test
    void aFileNeedNotBeOpen(@TempDir Path folder) throws IOException {
        client.initialize("{}");
        Path file = Files.writeString(folder.resolve("a b.lda"), TEXT);
        assertEquals(
                json("[{uri: '" + file.toUri() + "', range: " + range(0, 44, 45) + "}]"),
                client.result(
                        "textDocument/definition", "{textDocument: {uri: '" + file.toUri() + "'}, " + ON_A + "}"));
    }
}
