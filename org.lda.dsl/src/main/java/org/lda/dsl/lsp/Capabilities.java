package org.lda.dsl.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.jspecify.annotations.Nullable;

/** What a client has said that it can do, by the specification's paths. What it leaves out, it cannot do. */
final class Capabilities {
    static final Capabilities NONE = new Capabilities(null);

    private final JsonElement announced;

    Capabilities(@Nullable ClientCapabilities announced) {
        Gson protocol = new MessageJsonHandler(Map.of()).getGson();
        this.announced = protocol.toJsonTree(announced);
    }

    boolean takesSnippets() {
        return has("textDocument.completion.completionItem.snippetSupport");
    }

    /** Whether it can be told not to indent a completion again. */
    boolean insertsAsIs() {
        return lists("textDocument.completion.completionItem.insertTextModeSupport.valueSet", new JsonPrimitive(1));
    }

    boolean showsPlainHovers() {
        return lists("textDocument.hover.contentFormat", new JsonPrimitive(MarkupKind.PLAINTEXT));
    }

    boolean showsMarkdownHovers() {
        return lists("textDocument.hover.contentFormat", new JsonPrimitive(MarkupKind.MARKDOWN));
    }

    boolean nestsSymbols() {
        return has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");
    }

    /** Whether it takes code actions. A client that does not takes only commands. */
    boolean takesCodeActions() {
        return at("textDocument.codeAction.codeActionLiteralSupport").isPresent();
    }

    boolean resolvesEdits() {
        return takesCodeActions()
                && has("textDocument.codeAction.dataSupport")
                && lists("textDocument.codeAction.resolveSupport.properties", new JsonPrimitive("edit"));
    }

    boolean appliesEdits() {
        return has("workspace.applyEdit");
    }

    boolean takesVersionedEdits() {
        return has("workspace.workspaceEdit.documentChanges");
    }

    boolean showsHints() {
        return at("textDocument.inlayHint").isPresent() || refreshesHints();
    }

    boolean refreshesHints() {
        return has("workspace.inlayHint.refreshSupport");
    }

    boolean showsProgress() {
        return has("window.workDoneProgress");
    }

    private boolean has(String path) {
        return at(path).filter(JsonElement::getAsBoolean).isPresent();
    }

    private boolean lists(String path, JsonElement value) {
        return at(path).filter(list -> list.getAsJsonArray().contains(value)).isPresent();
    }

    private Optional<JsonElement> at(String path) {
        JsonElement found = announced;
        for (String key : path.split("\\.", -1)) {
            found = found instanceof JsonObject object ? object.get(key) : null;
        }
        return Optional.ofNullable(found);
    }
}
