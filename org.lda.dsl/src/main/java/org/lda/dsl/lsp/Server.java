package org.lda.dsl.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.run.Version;

/** What the language server offers, and when it ends. */
public final class Server implements LanguageServer {
    private final Session session = new Session();
    private final JobQueue jobs = new JobQueue(session);
    private final Actions actions;
    private final CompletableFuture<Void> over = new CompletableFuture<>();

    private Server(Worker.Limits limits) {
        actions = new Actions(session, jobs, limits);
    }

    /**
     * Serves until the client says exit, or goes away. Returns whether it had asked for the shutdown first, as it
     * should.
     */
    public static boolean serve(InputStream in, OutputStream out, Worker.Limits limits) {
        Server server = new Server(limits);
        Lifecycle lifecycle = new Lifecycle(
                ServiceEndpoints.toEndpoint(server),
                message -> server.session.client().showMessage(Session.complaint(message)));
        Connection connection = new Connection(lifecycle, out);
        server.session.connect(connection.client());
        Session.daemon(() -> connection.listen(in, server::exit)).start();
        server.over.join();
        server.actions.close();
        return lifecycle.wasShutDown();
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams client) {
        session.learn(new Capabilities(client.getCapabilities()));
        // A process that cannot be seen from here may be alive all the same, outside a container.
        Optional.ofNullable(client.getProcessId())
                .flatMap(id -> ProcessHandle.of(id))
                .ifPresent(this::endWith);
        ServerCapabilities offered = new ServerCapabilities();
        // UTF-16 is Java's own encoding, and the one that every client must know.
        offered.setPositionEncoding(PositionEncodingKind.UTF16);
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        offered.setTextDocumentSync(sync);
        offered.setCompletionProvider(new CompletionOptions());
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setDocumentRangeFormattingProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setInlayHintProvider(true);
        if (session.capabilities().takesCodeActions()) {
            CodeActionOptions kinds = new CodeActionOptions(
                    List.of(CodeActionKind.Empty, CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite));
            kinds.setResolveProvider(true);
            offered.setCodeActionProvider(kinds);
        } else {
            offered.setCodeActionProvider(true);
        }
        ExecuteCommandOptions commands =
                new ExecuteCommandOptions(List.of(Actions.RUN, Actions.CANCEL, Actions.FIX, Actions.SAVE));
        commands.setWorkDoneProgress(true);
        offered.setExecuteCommandProvider(commands);
        return CompletableFuture.completedFuture(
                new InitializeResult(offered, new ServerInfo("LDA", Version.number())));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Ending cannot fail.
    private void endWith(ProcessHandle editor) {
        editor.onExit().thenRun(this::exit);
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        jobs.cancelAll();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        over.complete(null);
    }

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams progress) {
        jobs.cancel(Errors.required(progress.getToken(), "token"));
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return new Requests(session, actions);
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public CompletableFuture<Object> executeCommand(ExecuteCommandParams command) {
                return actions.execute(command);
            }

            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams change) {
                // The limits are options of the command line.
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams change) {
                // No file depends on another.
            }
        };
    }
}
