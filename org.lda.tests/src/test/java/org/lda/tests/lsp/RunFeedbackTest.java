package org.lda.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lda.tests.lsp.Client.at;
import static org.lda.tests.lsp.Client.json;
import static org.lda.tests.lsp.Client.range;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lda.tests.support.Cli;

/** What a plain client learns of runs, fixes and lists. */
class RunFeedbackTest extends ServerFixture {
    private static final String TADPOLE = "family T { loops k; parameters m; propagators k^2 - m; }\n";
    private static final String WITH_A_POLE = TADPOLE + "reduce T(1) by T;\nreduce T(2) by T at m = 0;\n";

    /** The last ones that the server has published, each as its line, its severity and its message. */
    private List<String> diagnosticsAfterARun(String capabilities, String text) throws IOException {
        client.initialize(capabilities);
        client.open(text);
        client.result("workspace/executeCommand", RUN);
        // The server answers this only after it has published all that the run has found.
        hints();
        List<JsonObject> published = client.unread.stream()
                .filter(message -> Client.is(message, "textDocument/publishDiagnostics"))
                .toList();
        return at(published.get(published.size() - 1), "params.diagnostics").getAsJsonArray().asList().stream()
                .map(found -> at(found, "range.start.line") + " " + at(found, "severity") + " "
                        + at(found, "message").getAsString())
                .toList();
    }

    @Test
    void aClientWithoutHintsGetsResultsAndFailuresAsDiagnostics() throws IOException {
        List<String> shown = diagnosticsAfterARun("{}", WITH_A_POLE);
        assertTrue(shown.contains("1 3 [probabilistic] = T(1)"), shown::toString);
        assertTrue(shown.get(shown.size() - 1).startsWith("2 1 This point is a pole"), shown::toString);
        String hover =
                client.about("hover", "position: {line: 1, character: 2}").toString();
        assertTrue(hover.contains("T(1) = T(1)"), hover);
        assertEquals(json("[]"), client.change(2, "{range: " + range(0, 52, 53) + ", text: '2*m'}"));
    }

    @Test
    void theCommandsBehindAnErrorAreRun() throws IOException {
        List<String> shown = diagnosticsAfterARun("{}", TADPOLE + "maters of T;\nreduce T(1) by T;\n");
        assertTrue(shown.contains("2 3 [probabilistic] = T(1)"), shown::toString);
        assertTrue(client.unread.toString().contains("The file has an error on line 2"), client.unread::toString);
    }

    @Test
    void theServerNamesItsVersion() throws IOException {
        JsonElement info = at(client.result("initialize", "{capabilities: {}}"), "serverInfo");
        assertEquals(
                Cli.call("--version").out().strip(),
                "LDA " + at(info, "version").getAsString());
    }

    @Test
    void aClientWithHintsGetsOnlyFailuresAsDiagnostics() throws IOException {
        List<String> shown = diagnosticsAfterARun("{textDocument: {inlayHint: {}}}", WITH_A_POLE);
        assertEquals(1, shown.size(), shown::toString);
        assertTrue(shown.get(0).startsWith("2 1 This point is a pole"), shown::toString);
    }

    /** The tadpole has a pole at d = 4, so the zero of its coefficient there misleads. */
    @Test
    void aResultsWarningIsAWarningAtItsCommand() throws IOException {
        List<String> shown =
                diagnosticsAfterARun("{textDocument: {inlayHint: {}}}", TADPOLE + "reduce T(3) by T at d = 4;\n");
        assertEquals(1, shown.size(), shown::toString);
        assertTrue(shown.get(0).startsWith("1 2 ") && shown.get(0).contains("pole"), shown::toString);
    }

    @Test
    void aFixThatTheClientRefusesHasFailed() throws IOException {
        client.initialize("{workspace: {applyEdit: true}}");
        client.open(TEXT);
        String fix = action(range(2, 8, 8), "Replace by its normal form").toString();
        for (String reply : List.of(
                "result: {applied: false, failureReason: 'It is read-only.'}",
                "error: {code: -32603, message: 'It is read-only.'}")) {
            client.replyToEdits = reply;
            assertEquals(
                    "The editor did not apply the fix: It is read-only.",
                    at(client.error("workspace/executeCommand", fix), "message").getAsString());
        }
    }

    @Test
    void aListIsFoundHoweverTheClientSpellsTheUri(@TempDir Path folder) throws IOException {
        // Through a URI, the name has these bytes whatever the locale is.
        String escaped = "%C3%BC%20%5B1%5D+%25";
        Files.writeString(
                Files.createDirectory(Path.of(URI.create(folder.toUri() + escaped)))
                        .resolve("list"),
                "T[2]");
        client.initialize("{}");
        int version = 0;
        for (String place : List.of(
                "file://localhost" + folder + "/" + escaped,
                "file://" + folder + "/ü [1]+%",
                "FILE:" + folder + "/ü%20[1]%2b%25")) {
            client.tell(
                    "textDocument/didOpen",
                    "{textDocument: {uri: '%s/a.lda', languageId: lda, version: %d, text: %s}}"
                            .formatted(place, ++version, new JsonPrimitive(TADPOLE + "reduce from \"list\" by T;")));
            JsonElement diagnostics = client.diagnostics(version);
            assertEquals(json("[]"), diagnostics, place);
        }
    }
}
