package org.lda.dsl.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.lda.dsl.ide.worker.Worker;

/** The language server's life: what it offers, and when it ends. */
public final class Server implements LanguageServer {
    private final Session session = new Session();
    private final Actions actions;
    private final CompletableFuture<Void> over = new CompletableFuture<>();
    private volatile boolean wasShutDown;

    private Server(Worker.Limits limits) {
        actions = new Actions(session, limits);
    }

    /** Until the client says exit, or goes away. Returns whether it had asked for the shutdown, as it should. */
    public static boolean serve(InputStream in, OutputStream out, Worker.Limits limits) {
        Server server = new Server(limits);
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
        server.session.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        Session.daemon(() -> {
                    try {
                        server.over.complete(listening.get());
                    } catch (ExecutionException | InterruptedException cutOff) {
                        server.over.complete(null);
                    }
                })
                .start();
        server.over.join();
        server.actions.close();
        return server.wasShutDown;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams client) {
        session.learn(client.getCapabilities());
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        offered.setCompletionProvider(new CompletionOptions());
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setDocumentRangeFormattingProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setInlayHintProvider(true);
        CodeActionOptions resolving = new CodeActionOptions();
        resolving.setResolveProvider(true);
        offered.setCodeActionProvider(resolving);
        offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(Actions.RUN, Actions.CANCEL, Actions.FIX)));
        return CompletableFuture.completedFuture(new InitializeResult(offered, new ServerInfo("LDA")));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        wasShutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        over.complete(null);
    }

    @Override
    public void setTrace(SetTraceParams level) {
        // There is no trace, and the default would throw.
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
                return actions.execute(
                        command.getCommand(),
                        Stream.ofNullable(command.getArguments())
                                .flatMap(List::stream)
                                .findFirst()
                                .orElse(""));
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
