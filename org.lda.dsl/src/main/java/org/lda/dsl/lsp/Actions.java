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
import org.lda.dsl.ide.worker.RunRecorder;
import org.lda.dsl.ide.worker.SingleResult;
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

    /** What a code action carries, so that its fix can be found again as long as the document has this version. */
    private record ActionData(String uri, int version, Range selection, String label) {}

    private final Session session;
    private final Worker worker = new Worker(
            List.of(System.getProperty("java.class.path")),
            new Worker.Controls("'lda lsp --timeout'", "'lda lsp --memory'"));
    private final Worker.Limits limits;
    private final JobQueue jobs;

    Actions(Session session, JobQueue jobs, Worker.Limits limits) {
        this.jobs = jobs;
        this.session = session;
        this.limits = limits;
    }

    Pages pages() {
        return worker;
    }

    /** The actions at a selection. For a client that takes only commands, each action has a command. */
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
            ActionData target = new ActionData(document.uri, document.version, selection, "Save the whole table");
            CodeAction save = action(target.label, CodeActionKind.Empty);
            save.setCommand(new Command(target.label, SAVE, List.of(GSON.toJsonTree(target))));
            actions.add(save);
        }
        if (jobs.isBusy()) {
            actions.add(command("Cancel the run", CANCEL, document));
        } else if (document.isOpen() && !RunPlan.wholeFile(file).queries().isEmpty()) {
            actions.add(command("Run the file", RUN, document));
        }
        return actions;
    }

    private Optional<CodeAction> deferred(CodeAction action, Document document, Range selection) {
        Capabilities client = session.capabilities();
        if (!document.isOpen() || !(client.resolvesEdits() || client.appliesEdits())) {
            return Optional.empty();
        }
        JsonElement target =
                GSON.toJsonTree(new ActionData(document.uri, document.version, selection, action.getTitle()));
        if (client.resolvesEdits()) {
            action.setData(target);
        } else {
            action.setCommand(new Command(action.getTitle(), FIX, List.of(target)));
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
        ActionData target = actionData(action.getData());
        return jobs.submit(target.label, null, job -> {
            action.setEdit(workOut(target, job));
            return action;
        });
    }

    CompletableFuture<Object> execute(ExecuteCommandParams command) {
        switch (Errors.required(command.getCommand(), "command")) {
            case CANCEL -> {
                jobs.cancelAll();
                return CompletableFuture.completedFuture(true);
            }
            case RUN -> {
                String uri = argument(command, JsonPrimitive.class).getAsString();
                return jobs.submit(
                        "Running the file", command.getWorkDoneToken(), job -> run(session.document(uri), job));
            }
            case SAVE -> {
                ActionData target = actionData(argument(command, JsonObject.class));
                return jobs.submit("Saving the table", command.getWorkDoneToken(), job -> save(target, job));
            }
            case FIX -> {
                ActionData target = actionData(argument(command, JsonObject.class));
                if (!session.capabilities().appliesEdits()) {
                    throw new Fix.Declined("This client does not take edits from a command.");
                }
                return jobs.submit(target.label, command.getWorkDoneToken(), job -> apply(target, job));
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

    private static ActionData actionData(Object data) {
        try {
            ActionData target = Errors.required(GSON.fromJson(GSON.toJsonTree(data), ActionData.class), "data");
            return new ActionData(
                    Errors.required(target.uri, "uri"),
                    target.version,
                    Errors.required(target.selection, "selection"),
                    Errors.required(target.label, "label"));
        } catch (JsonParseException foreign) {
            throw Errors.of(ResponseErrorCode.InvalidParams, "This is no fix that LDA has offered.");
        }
    }

    void close() {
        worker.close();
    }

    private boolean run(Document document, JobQueue.Job job) {
        RunPlan plan = document.read(analysis -> RunPlan.wholeFile(analysis.file()));
        plan.complaint().ifPresent(complaint -> {
            if (plan.queries().isEmpty()) {
                throw new Fix.Declined(complaint);
            }
            session.client().showMessage(new MessageParams(MessageType.Warning, complaint));
        });
        RunRecorder run = new RunRecorder(plan, document.book, new RunRecorder.Watcher() {
            @Override
            public void progress(String message) {
                job.report(message);
            }

            @Override
            public void answered() {
                session.showResults(document.uri);
            }

            @Override
            public boolean isCancelled() {
                return job.isCancelled() || !session.isOpen(document.uri);
            }
        });
        session.showResults(document.uri);
        Optional<String> stop = worker.run(plan.sources(), run.statements(), limits, run);
        stop.ifPresent(run::stop);
        run.abandon();
        return stop.isEmpty();
    }

    /** Returns the file's URI. */
    private String save(ActionData target, JobQueue.Job job) {
        Document document = session.document(target.uri);
        LargeResults large = document.read(analysis -> new LargeResults(document, analysis.file()));
        Result table = document.read(analysis -> large.at(target.selection.start()))
                .filter(found -> document.version == target.version)
                .orElseThrow(() -> new Fix.Declined("The text has changed, so nothing was saved."));
        Path path = large.destination();
        Optional<String> failure = new ResultFile(table, worker, job::report, job::isCancelled).save(path);
        if (failure.isPresent()) {
            throw new Fix.Declined(failure.get());
        }
        session.client().showMessage(new MessageParams(MessageType.Info, "The table is in " + path + "."));
        return path.toUri().toString();
    }

    /** Succeeds only once the client has confirmed the edit. */
    private boolean apply(ActionData target, JobQueue.Job job) {
        ApplyWorkspaceEditResponse reply = job.await(session.client()
                .applyEdit(new ApplyWorkspaceEditParams(workOut(target, job), target.label))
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

    private WorkspaceEdit workOut(ActionData target, JobQueue.Job job) {
        Document document = current(target);
        Fix fix = document.read(analysis -> Fixes.at(analysis.file(), target.selection)).stream()
                .filter(each -> each.label().equals(target.label))
                .findFirst()
                .orElseThrow(() -> new Fix.Declined("This fix no longer applies."));
        WorkspaceEdit edit = edit(document, fix, job::report, job::isCancelled);
        current(target);
        return edit;
    }

    private Document current(ActionData target) {
        Document document = session.document(target.uri);
        if (document.version != target.version) {
            throw new Fix.Declined("The text changed while the fix was computed, so it was not applied.");
        }
        return document;
    }

    private WorkspaceEdit edit(Document document, Fix fix, Consumer<String> progress, BooleanSupplier isCancelled) {
        List<Edit> edits = fix.edits().apply((probe, statement) -> {
            SingleResult question = new SingleResult(progress, isCancelled);
            return question.answer(worker.run(Sources.of(probe), List.of(statement), limits, question));
        });
        return document.workspaceEdit(edits, session.capabilities());
    }
}
