package org.lda.dsl.lsp;

import com.google.common.base.Throwables;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.fixes.Fixes;
import org.lda.dsl.ide.results.Pages;
import org.lda.dsl.ide.results.Result;
import org.lda.dsl.ide.results.ResultFile;
import org.lda.dsl.ide.results.RunPlan;
import org.lda.dsl.ide.worker.Question;
import org.lda.dsl.ide.worker.Run;
import org.lda.dsl.ide.worker.Worker;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Range;
import org.lda.dsl.text.Sources;

/**
 * Code actions: the quick fixes, running and saving. A fix that does mathematics is worked out only when it is chosen: when
 * the client resolves it, or else through a command. A fix that the client has no way to apply is not offered.
 */
final class Actions {
    static final String FIX = "lda.fix";
    static final String RUN = "lda.run";
    static final String CANCEL = "lda.cancel";
    static final String SAVE = "lda.save";

    private static final Gson GSON = new Gson();

    /** Finds a fix again, as long as the document has this version. */
    private record Ticket(String uri, int version, Range selection, String label) {}

    private final Session session;
    private final Worker worker = new Worker(
            List.of(System.getProperty("java.class.path")),
            new Worker.Controls("'lda lsp --timeout'", "'lda lsp --memory'"));
    private final Worker.Limits limits;
    private final Turns turns;

    Actions(Session session, Turns turns, Worker.Limits limits) {
        this.turns = turns;
        this.session = session;
        this.limits = limits;
    }

    Pages pages() {
        return worker;
    }

    /** For a client that takes only commands, each has one. */
    List<CodeAction> at(Document document, SourceFile file, Range selection) {
        List<CodeAction> actions = new ArrayList<>();
        for (Fix fix : Fixes.ofProblems(file, selection)) {
            CodeAction action = action(fix.label(), CodeActionKind.QuickFix);
            if (session.capabilities().takesCodeActions()) {
                action.setEdit(edit(document, fix, message -> {}, () -> false));
                actions.add(action);
            } else {
                deferred(action, document, selection).ifPresent(actions::add);
            }
        }
        for (Fix fix : Fixes.ofMeaning(file, selection)) {
            deferred(action(fix.label(), CodeActionKind.RefactorRewrite), document, selection)
                    .ifPresent(actions::add);
        }
        if (new LargeResults(document, file).at(selection.start()).isPresent()) {
            Ticket ticket = new Ticket(document.uri, document.version, selection, "Save the whole table");
            CodeAction save = action(ticket.label, CodeActionKind.Empty);
            save.setCommand(new Command(ticket.label, SAVE, List.of(GSON.toJsonTree(ticket))));
            actions.add(save);
        }
        if (turns.isBusy()) {
            actions.add(command("Cancel the run", CANCEL, document));
        } else if (document.isOpen()
                && !file.hasErrors()
                && !RunPlan.wholeFile(file).queries().isEmpty()) {
            actions.add(command("Run the file", RUN, document));
        }
        return actions;
    }

    private Optional<CodeAction> deferred(CodeAction action, Document document, Range selection) {
        Capabilities client = session.capabilities();
        if (!document.isOpen() || !(client.resolvesEdits() || client.appliesEdits())) {
            return Optional.empty();
        }
        JsonElement ticket = GSON.toJsonTree(new Ticket(document.uri, document.version, selection, action.getTitle()));
        if (client.resolvesEdits()) {
            action.setData(ticket);
        } else {
            action.setCommand(new Command(action.getTitle(), FIX, List.of(ticket)));
        }
        return Optional.of(action);
    }

    private static CodeAction action(String title, String kind) {
        CodeAction action = new CodeAction(title);
        action.setKind(kind);
        return action;
    }

    private static CodeAction command(String title, String command, Document document) {
        CodeAction action = action(title, CodeActionKind.Empty);
        action.setCommand(new Command(title, command, List.of(document.uri)));
        return action;
    }

    CompletableFuture<CodeAction> resolve(CodeAction action) {
        if (action.getData() == null) {
            return CompletableFuture.completedFuture(action);
        }
        Ticket ticket = ticket(action.getData());
        return turns.take(ticket.label, null, turn -> {
            action.setEdit(workOut(ticket, turn));
            return action;
        });
    }

    CompletableFuture<Object> execute(ExecuteCommandParams command) {
        switch (Errors.required(command.getCommand(), "command")) {
            case CANCEL -> {
                turns.cancelAll();
                return CompletableFuture.completedFuture(true);
            }
            case RUN -> {
                String uri = argument(command, JsonPrimitive.class).getAsString();
                return turns.take(
                        "Running the file", command.getWorkDoneToken(), turn -> run(session.document(uri), turn));
            }
            case SAVE -> {
                Ticket ticket = ticket(argument(command, JsonObject.class));
                return turns.take("Saving the table", command.getWorkDoneToken(), turn -> save(ticket, turn));
            }
            case FIX -> {
                Ticket ticket = ticket(argument(command, JsonObject.class));
                if (!session.capabilities().appliesEdits()) {
                    throw new Fix.Declined("This client does not take edits from a command.");
                }
                return turns.take(ticket.label, command.getWorkDoneToken(), turn -> apply(ticket, turn));
            }
            default ->
                throw Errors.of(ResponseErrorCode.InvalidParams, "There is no command " + command.getCommand() + ".");
        }
    }

    private static <T> T argument(ExecuteCommandParams command, Class<T> type) {
        return Stream.ofNullable(command.getArguments())
                .flatMap(List::stream)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() ->
                        Errors.of(ResponseErrorCode.InvalidParams, command.getCommand() + " lacks its argument."));
    }

    private static Ticket ticket(Object data) {
        try {
            Ticket ticket = Errors.required(GSON.fromJson(GSON.toJsonTree(data), Ticket.class), "data");
            return new Ticket(
                    Errors.required(ticket.uri, "uri"),
                    ticket.version,
                    Errors.required(ticket.selection, "selection"),
                    Errors.required(ticket.label, "label"));
        } catch (JsonParseException foreign) {
            throw Errors.of(ResponseErrorCode.InvalidParams, "This is no fix that LDA has offered.");
        }
    }

    void close() {
        worker.close();
    }

    private boolean run(Document document, Turns.Turn turn) {
        RunPlan plan = document.read(analysis -> {
            if (analysis.file().hasErrors()) {
                throw new Fix.Declined("The file has an error, so nothing was run.");
            }
            return RunPlan.wholeFile(analysis.file());
        });
        Run run = new Run(plan, document.book, new Run.Watcher() {
            @Override
            public void progress(String message) {
                turn.report(message);
            }

            @Override
            public void answered() {
                session.showResults(document.uri);
            }

            @Override
            public boolean isCancelled() {
                return turn.isCancelled() || !session.isOpen(document.uri);
            }
        });
        session.showResults(document.uri);
        Optional<String> stop = worker.run(plan.sources(), run.statements(), limits, run);
        stop.ifPresent(run::stop);
        run.abandon();
        return stop.isEmpty();
    }

    /** Returns the file's URI. */
    private String save(Ticket ticket, Turns.Turn turn) {
        Document document = session.document(ticket.uri);
        LargeResults large = document.read(analysis -> new LargeResults(document, analysis.file()));
        Result table = document.read(analysis -> large.at(ticket.selection.start()))
                .filter(found -> document.version == ticket.version)
                .orElseThrow(() -> new Fix.Declined("The text has changed, so nothing was saved."));
        Path path = large.destination();
        Optional<String> failure = new ResultFile(table, worker, turn::report, turn::isCancelled).save(path);
        if (failure.isPresent()) {
            throw new Fix.Declined(failure.get());
        }
        session.client().showMessage(new MessageParams(MessageType.Info, "The table is in " + path + "."));
        return path.toUri().toString();
    }

    /** Succeeds only once the client has confirmed the edit. */
    private boolean apply(Ticket ticket, Turns.Turn turn) {
        ApplyWorkspaceEditResponse reply = turn.await(session.client()
                .applyEdit(new ApplyWorkspaceEditParams(workOut(ticket, turn), ticket.label))
                .exceptionally(Actions::refusal));
        if (reply == null || !reply.isApplied()) {
            String reason = reply == null ? null : reply.getFailureReason();
            throw new Fix.Declined("The editor did not apply the fix" + (reason == null ? "." : ": " + reason));
        }
        return true;
    }

    private static ApplyWorkspaceEditResponse refusal(Throwable failure) {
        ApplyWorkspaceEditResponse reply = new ApplyWorkspaceEditResponse(false);
        reply.setFailureReason(Throwables.getRootCause(failure).getMessage());
        return reply;
    }

    private WorkspaceEdit workOut(Ticket ticket, Turns.Turn turn) {
        Document document = current(ticket);
        Fix fix = document.read(analysis -> Fixes.at(analysis.file(), ticket.selection)).stream()
                .filter(each -> each.label().equals(ticket.label))
                .findFirst()
                .orElseThrow(() -> new Fix.Declined("This fix no longer applies."));
        WorkspaceEdit edit = edit(document, fix, turn::report, turn::isCancelled);
        current(ticket);
        return edit;
    }

    private Document current(Ticket ticket) {
        Document document = session.document(ticket.uri);
        if (document.version != ticket.version) {
            throw new Fix.Declined("The text changed while the fix was computed, so it was not applied.");
        }
        return document;
    }

    private WorkspaceEdit edit(Document document, Fix fix, Consumer<String> progress, BooleanSupplier isCancelled) {
        List<Edit> edits = fix.edits().apply((probe, statement) -> {
            Question question = new Question(progress, isCancelled);
            return question.answer(worker.run(Sources.of(probe), List.of(statement), limits, question));
        });
        return document.workspaceEdit(edits, session.capabilities());
    }
}
