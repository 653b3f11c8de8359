package org.lda.dsl.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Range;

/** Routes the protocol's messages about documents. */
record Requests(Session session, Actions actions) implements TextDocumentService {
    @Override
    public void didOpen(DidOpenTextDocumentParams opened) {
        TextDocumentItem item = Errors.required(opened.getTextDocument(), "textDocument");
        session.update(
                Errors.required(item.getUri(), "uri"), Errors.required(item.getText(), "text"), item.getVersion());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams changed) {
        String uri = uri(changed.getTextDocument());
        Document document = session.document(uri);
        for (TextDocumentContentChangeEvent change : Errors.required(changed.getContentChanges(), "contentChanges")) {
            Range range = change.getRange() == null
                    ? new Range(0, document.text.length())
                    : document.range(change.getRange());
            Edit edit = new Edit(range, Errors.required(change.getText(), "text"));
            document = new Document(uri, Edit.apply(document.text, List.of(edit)), 0, document.book);
        }
        session.update(
                uri, document.text, Errors.required(changed.getTextDocument().getVersion(), "version"));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams closed) {
        session.close(uri(closed.getTextDocument()));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams saved) {
        // The server has the text already, from the changes.
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams place) {
        return at(place, (features, offset) -> Either.forLeft(features.completions(offset)));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams place) {
        return at(
                place,
                (features, offset) -> features.hover(offset, actions.pages()).orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams place) {
        return at(place, (features, offset) -> Either.forLeft(features.definition(offset)));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams place) {
        return at(
                place,
                (features, offset) -> features.references(
                        offset, Errors.required(place.getContext(), "context").isIncludeDeclaration()));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams place) {
        return at(place, (features, offset) -> features.rename(offset, Errors.required(place.getNewName(), "newName")));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams whole) {
        return session.ask(
                uri(whole.getTextDocument()),
                features -> features.formatting(
                        new Range(0, features.document().text.length())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> rangeFormatting(DocumentRangeFormattingParams part) {
        return session.ask(
                uri(part.getTextDocument()),
                features -> features.formatting(features.document().range(part.getRange())));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams part) {
        return session.ask(
                uri(part.getTextDocument()),
                features -> features.hints(features.document().range(part.getRange())));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams whole) {
        return session.ask(uri(whole.getTextDocument()), Features::outline);
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams part) {
        List<String> only = Errors.required(part.getContext(), "context").getOnly();
        return session.ask(
                uri(part.getTextDocument()),
                features -> actions
                        .at(
                                features.document(),
                                features.analysis().file(),
                                features.document().range(part.getRange()))
                        .stream()
                        .filter(action -> only == null || only.stream().anyMatch(kind -> isOfKind(action, kind)))
                        .map(action -> session.capabilities().takesCodeActions()
                                ? Either.<Command, CodeAction>forRight(action)
                                : Either.<Command, CodeAction>forLeft(action.getCommand()))
                        .toList());
    }

    /** Kinds form a hierarchy, with dots between its levels. */
    private static boolean isOfKind(CodeAction action, String kind) {
        return kind.isEmpty() || (action.getKind() + ".").startsWith(kind + ".");
    }

    @Override
    public CompletableFuture<CodeAction> resolveCodeAction(CodeAction action) {
        return actions.resolve(action);
    }

    private static String uri(TextDocumentIdentifier document) {
        return Errors.required(Errors.required(document, "textDocument").getUri(), "uri");
    }

    private <T> CompletableFuture<T> at(TextDocumentPositionParams place, BiFunction<Features, Integer, T> question) {
        return session.ask(
                uri(place.getTextDocument()),
                features -> question.apply(features, features.document().offset(place.getPosition())));
    }
}
