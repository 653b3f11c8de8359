package org.lda.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionResolveSupportCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lda.tests.support.Cli;

/** A real client, and the server in a process of its own. */
@Timeout(120)
class LanguageServerTest {
    private static final TextDocumentIdentifier FILE = new TextDocumentIdentifier("untitled:a%20b.lda");
    private static final Range ALL = new Range(new Position(0, 0), new Position(99, 0));

    /** The letter in the comment takes two code units. */
    private static final String TEXT = """
            ring R { indices n; functions f; parameters a; }
            system S in R { /* 𝑥 */ f(n) = a*f(n-1); }
            reduce f(n+2) by S;
            """.replace("\n", "\r\n");

    private final Client client = new Client();
    private Process process;
    private LanguageServer server;
    private TextDocumentService documents;

    private void start(InitializeParams parameters) throws Exception {
        process = Cli.process("lsp").start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(client, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        server = launcher.getRemoteProxy();
        assertNotNull(server.initialize(parameters).get().getCapabilities().getInlayHintProvider());
        server.initialized(new InitializedParams());
        documents = server.getTextDocumentService();
        documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(FILE.getUri(), "lda", 1, TEXT)));
        assertEquals(List.of(), client.diagnostics.take().getDiagnostics());
    }

    @AfterEach
    void stop() {
        process.destroyForcibly();
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }

    private List<Diagnostic> change(int version, Range range, String text) throws Exception {
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(FILE.getUri(), version),
                List.of(new TextDocumentContentChangeEvent(range, text))));
        return client.diagnostics.take().getDiagnostics();
    }

    private CodeAction action(Range range, String title) throws Exception {
        return documents.codeAction(new CodeActionParams(FILE, range, new CodeActionContext(List.of()))).get().stream()
                .map(Either::getRight)
                .filter(action -> action.getTitle().startsWith(title))
                .findFirst()
                .orElseThrow();
    }

    private void execute(CodeAction action) throws Exception {
        server.getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(
                        action.getCommand().getCommand(), action.getCommand().getArguments()))
                .get();
    }

    private List<String> hints() throws Exception {
        return documents.inlayHint(new InlayHintParams(FILE, ALL)).get().stream()
                .map(hint ->
                        hint.getPosition().getLine() + " " + hint.getLabel().getLeft())
                .toList();
    }

    private static List<TextEdit> edits(WorkspaceEdit edit) {
        return edit.getChanges().get(FILE.getUri());
    }

    @Test
    void aClientWithoutARootOrCapabilitiesGetsEveryService() throws Exception {
        start(new InitializeParams());
        assertTrue(documents
                .hover(new HoverParams(FILE, new Position(1, 32)))
                .get()
                .getContents()
                .getRight()
                .getValue()
                .startsWith("a is a parameter"));
        assertEquals(
                range(0, 44, 45),
                documents
                        .definition(new DefinitionParams(FILE, new Position(1, 32)))
                        .get()
                        .getLeft()
                        .get(0)
                        .getRange());
        assertEquals(
                "f(n)",
                documents
                        .completion(new CompletionParams(FILE, new Position(2, 7)))
                        .get()
                        .getLeft()
                        .get(0)
                        .getLabel());
        assertEquals(
                List.of(new TextEdit(range(0, 44, 45), "mass"), new TextEdit(range(1, 32, 33), "mass")),
                edits(documents
                        .rename(new RenameParams(FILE, new Position(1, 32), "mass"))
                        .get()));
        ExecutionException clash = assertThrows(
                ExecutionException.class, documents.rename(new RenameParams(FILE, new Position(1, 32), "n"))::get);
        assertTrue(clash.getCause().getMessage().contains("already declared"));
        assertEquals(
                new TextEdit(range(0, 8, 9), "\r\n    "),
                documents
                        .formatting(new DocumentFormattingParams(FILE, new FormattingOptions(4, true)))
                        .get()
                        .get(0));
        assertEquals(
                3,
                documents.documentSymbol(new DocumentSymbolParams(FILE)).get().size());

        assertEquals(List.of("1 read shifted: leads with f(n+1)"), hints());
        execute(action(range(2, 8, 8), "Run the file"));
        assertEquals(List.of("1 read shifted: leads with f(n+1)", "1 1 master: f(n)", "2 = a^2*f(n)"), hints());
        execute(action(range(2, 8, 8), "Replace by its normal form"));
        assertEquals(List.of(new TextEdit(range(2, 7, 13), "a^2*f(n)")), edits(client.edits.take()));

        assertEquals(range(1, 33, 34), change(2, range(1, 32, 33), "2a").get(0).getRange());
        assertEquals(
                List.of(new TextEdit(range(1, 33, 33), "*")),
                edits(action(range(1, 33, 33), "Insert '*'").getEdit()));
        assertEquals(List.of(), change(3, range(1, 33, 33), "*"));
        assertTrue(hints().contains("2 stale: = a^2*f(n)"));

        server.shutdown().get();
        server.exit();
        assertEquals(0, process.waitFor());
    }

    @Test
    void aCapableClientGetsSnippetsAndResolvesFixesOnlyForTheTextItAskedAbout() throws Exception {
        TextDocumentClientCapabilities abilities = new TextDocumentClientCapabilities();
        abilities.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        abilities.setCodeAction(new CodeActionCapabilities());
        abilities.getCodeAction().setResolveSupport(new CodeActionResolveSupportCapabilities(List.of("edit")));
        InitializeParams parameters = new InitializeParams();
        parameters.setRootUri("file:///no/such/folder");
        parameters.setCapabilities(new ClientCapabilities(null, abilities, null));
        start(parameters);
        assertEquals(
                "f(${1:n})",
                documents
                        .completion(new CompletionParams(FILE, new Position(2, 7)))
                        .get()
                        .getLeft()
                        .get(0)
                        .getTextEdit()
                        .getLeft()
                        .getNewText());
        CodeAction action = action(range(2, 8, 8), "Replace by its normal form");
        assertEquals(
                "a^2*f(n)",
                edits(documents.resolveCodeAction(action).get().getEdit())
                        .get(0)
                        .getNewText());
        change(2, range(1, 32, 33), "3");
        assertTrue(assertThrows(ExecutionException.class, documents.resolveCodeAction(action)::get)
                .getMessage()
                .contains("text changed"));

        List<ProcessHandle> workers = process.descendants().toList();
        process.getOutputStream().close();
        assertEquals(1, process.waitFor());
        assertEquals(1, workers.size());
        workers.get(0).onExit().get();
    }
}
