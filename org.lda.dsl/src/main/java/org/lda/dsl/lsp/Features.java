package org.lda.dsl.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.analysis.Analysis;
import org.lda.dsl.ide.analysis.Focus;
import org.lda.dsl.ide.assist.Completions;
import org.lda.dsl.ide.assist.Proposal;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.formatting.Formatter;
import org.lda.dsl.ide.hints.ResultHints;
import org.lda.dsl.ide.navigation.Hovers;
import org.lda.dsl.ide.navigation.Occurrences;
import org.lda.dsl.ide.navigation.Structure;
import org.lda.dsl.ide.results.Pages;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Codes;
import org.lda.dsl.text.Diagnostic;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Range;

/** The editor's services on one document, in the protocol's terms. */
record Features(Document document, Analysis analysis, Capabilities client) {
    List<org.eclipse.lsp4j.Diagnostic> diagnostics() {
        Stream<org.eclipse.lsp4j.Diagnostic> ofText = analysis.file().diagnostics().stream()
                .map(found -> new org.eclipse.lsp4j.Diagnostic(
                        document.range(found.range()),
                        found.message(),
                        found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                        "lda",
                        found.code()));
        return Stream.concat(ofText, new RunResults(document, analysis.file()).diagnostics(client).stream())
                .toList();
    }

    List<CompletionItem> completions(int offset) {
        boolean withSnippets = client.takesSnippets();
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : Completions.at(Focus.on(document.text, offset).file(), offset)) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setDetail(proposal.detail());
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            item.setKind(
                    switch (proposal.kind()) {
                        case FUNCTION -> CompletionItemKind.Function;
                        case SYMBOL -> CompletionItemKind.Variable;
                        case DECLARATION -> CompletionItemKind.Module;
                        case TEMPLATE -> CompletionItemKind.Snippet;
                        case KEYWORD -> CompletionItemKind.Keyword;
                    });
            item.setInsertTextFormat(withSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            if (client.insertsAsIs()) {
                // A template's lines are indented already.
                item.setInsertTextMode(InsertTextMode.AsIs);
            }
            item.setTextEdit(Either.forLeft(new TextEdit(
                    document.range(proposal.replaced()), withSnippets ? snippet(proposal) : proposal.text())));
            items.add(item);
        }
        return items;
    }

    private static String snippet(Proposal proposal) {
        List<Range> stops = proposal.stops();
        return Edit.apply(
                proposal.text(),
                IntStream.range(0, stops.size())
                        .mapToObj(i -> new Edit(
                                stops.get(i),
                                "${" + (i + 1) + ":"
                                        + stops.get(i).in(proposal.text()).replaceAll("[$}\\\\]", "\\\\$0") + "}"))
                        .toList());
    }

    Optional<Hover> hover(int offset, Pages pages) {
        return Stream.of(
                        Hovers.at(analysis.file(), offset),
                        new RunResults(document, analysis.file()).hover(offset),
                        new LargeResults(document, analysis.file()).entry(offset, pages))
                .flatMap(Optional::stream)
                .reduce((meaning, entry) -> meaning + "\n\n" + entry)
                .map(this::hover);
    }

    /** Markdown would take the stars of a formula for emphasis, so there the text is a block of code. */
    @SuppressWarnings("deprecation") // A client that names no format knows only the old form.
    private Hover hover(String text) {
        if (client.showsPlainHovers()) {
            return new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text));
        }
        return client.showsMarkdownHovers()
                ? new Hover(new MarkupContent(MarkupKind.MARKDOWN, "```text\n" + text + "\n```"))
                : new Hover(List.of(Either.forRight(new org.eclipse.lsp4j.MarkedString("text", text))));
    }

    List<Location> definition(int offset) {
        return locations(Occurrences.at(analysis.file(), offset).map(Occurrences::declaration).stream()
                .toList());
    }

    List<Location> references(int offset, boolean withDeclaration) {
        return locations(Occurrences.at(analysis.file(), offset).stream()
                .flatMap(name -> name.all(analysis.file()).stream()
                        .filter(range -> withDeclaration || !range.equals(name.declaration())))
                .toList());
    }

    private List<Location> locations(List<Range> ranges) {
        return ranges.stream()
                .map(range -> new Location(document.uri, document.range(range)))
                .toList();
    }

    /** Declines a name that would clash. */
    WorkspaceEdit rename(int offset, String name) {
        SourceFile file = analysis.file();
        if (file.hasSyntaxErrors()) {
            throw new Fix.Declined("The file has a syntax error, so not every use of a name can be found.");
        }
        if (!Syntax.isName(name)) {
            throw new Fix.Declined("'" + name + "' is no name: use letters, digits and _, and start with a letter.");
        }
        List<Edit> edits = Occurrences.at(file, offset)
                .orElseThrow(() -> new Fix.Declined("Put the cursor on a declared name to rename it."))
                .all(file)
                .stream()
                .map(range -> new Edit(range, name))
                .toList();
        List<Diagnostic> errors = file.edited(Edit.apply(document.text, edits)).diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
        if (errors.size()
                > file.diagnostics().stream().filter(Diagnostic::isError).count()) {
            throw new Fix.Declined(errors.stream()
                    .filter(error -> error.code().equals(Codes.DUPLICATE))
                    .findFirst()
                    .orElse(errors.get(0))
                    .message());
        }
        return document.workspaceEdit(edits, client);
    }

    List<TextEdit> formatting(Range range) {
        return document.edits(Formatter.edits(analysis.file()).stream()
                .filter(edit -> range.covers(edit.range()))
                .toList());
    }

    /** Leading terms that the text hides, and results. */
    List<InlayHint> hints(Range range) {
        return Stream.concat(
                        analysis.leadingTerms().hints().stream(),
                        document.book.show(analysis.file()).stream().map(ResultHints::of))
                .filter(hint -> range.touches(hint.anchor()))
                .map(hint -> {
                    InlayHint inlay = new InlayHint(document.endOfLine(hint.anchor()), Either.forLeft(hint.label()));
                    inlay.setPaddingLeft(true);
                    hint.full().ifPresent(shown -> inlay.setTooltip(RunResults.inFull(shown)));
                    return inlay;
                })
                .toList();
    }

    List<Either<SymbolInformation, DocumentSymbol>> outline() {
        Stream<DocumentSymbol> symbols = analysis.outline().stream().map(this::symbol);
        return client.nestsSymbols()
                ? symbols.map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList()
                : symbols.flatMap(symbol -> flattened(symbol, null))
                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                        .toList();
    }

    @SuppressWarnings("deprecation") // It is the only form for a client that cannot nest symbols.
    private Stream<SymbolInformation> flattened(DocumentSymbol symbol, @Nullable String container) {
        Location location = new Location(document.uri, symbol.getRange());
        return Stream.concat(
                Stream.of(new SymbolInformation(symbol.getName(), symbol.getKind(), location, container)),
                symbol.getChildren().stream().flatMap(child -> flattened(child, symbol.getName())));
    }

    private DocumentSymbol symbol(Structure.Node node) {
        SymbolKind kind =
                switch (node.kind()) {
                    case RING, SYSTEM -> SymbolKind.Module;
                    case COMMAND -> SymbolKind.Function;
                    default -> SymbolKind.Property;
                };
        DocumentSymbol symbol = new DocumentSymbol(
                node.label().isBlank() ? "…" : node.label(),
                kind,
                document.range(node.range()),
                document.range(node.selection()));
        symbol.setChildren(node.children().stream().map(this::symbol).toList());
        return symbol;
    }
}
