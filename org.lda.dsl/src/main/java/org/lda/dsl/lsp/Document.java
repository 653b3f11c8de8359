package org.lda.dsl.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.ide.analysis.Analysis;
import org.lda.dsl.ide.fixes.Fix;
import org.lda.dsl.ide.results.ResultBook;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.text.Decoding;
import org.lda.dsl.text.Edit;
import org.lda.dsl.text.Lines;
import org.lda.dsl.text.NamedFiles;
import org.lda.dsl.text.Range;

/** One version of an open text. It is analysed when first needed, and its book of results passes on to the next. */
final class Document {
    /** The version of a file that the client has not opened. */
    private static final int UNVERSIONED = Integer.MIN_VALUE;

    final String uri;
    final String text;
    final int version;
    final ResultBook book;
    private final Lines lines;
    private @Nullable Analysis analysis;

    Document(String uri, String text, int version, ResultBook book) {
        this.uri = uri;
        this.text = text;
        this.version = version;
        this.book = book;
        this.lines = new Lines(text);
    }

    static Document onDisk(String uri) {
        Path path = FileUri.path(uri)
                .filter(Files::isRegularFile)
                .orElseThrow(() -> new Fix.Declined("The document " + uri + " is not open, and is no file."));
        try (InputStream bytes = Files.newInputStream(path)) {
            return new Document(uri, Decoding.of(bytes).text(), UNVERSIONED, new ResultBook());
        } catch (IOException | Decoding.UndecodableException failure) {
            throw new Fix.Declined("The document " + uri + " is not open, and cannot be read.");
        }
    }

    boolean isOpen() {
        return version != UNVERSIONED;
    }

    /**
     * Works on the analysis under a lock. EMF tries to resolve unknown names again at each read, which changes the
     * model.
     */
    synchronized <T> T read(Function<Analysis, T> work) {
        if (analysis == null || !analysis.file().files().isCurrent()) {
            analysis = Analysis.of(SourceFile.of(text, NamedFiles.beside(FileUri.path(uri))));
        }
        return work.apply(analysis);
    }

    /** Whether a list of integrals has changed since it was analysed. */
    synchronized boolean hasChangedList() {
        return analysis != null && !analysis.file().files().isCurrent();
    }

    /** A position beyond the end of its line, or of the text, stands for that end. */
    int offset(Position position) {
        Range line = lines.line(Errors.required(position, "position").getLine() + 1L);
        return line.start() + Math.max(0, Math.min(position.getCharacter(), line.length()));
    }

    Range range(org.eclipse.lsp4j.Range range) {
        int start = offset(Errors.required(range, "range").getStart());
        return new Range(start, Math.max(start, offset(range.getEnd())));
    }

    Position position(int offset) {
        return new Position(lines.lineOf(offset) - 1, offset - lines.lineStart(offset));
    }

    Position endOfLine(int offset) {
        return position(lines.line(lines.lineOf(offset)).end());
    }

    org.eclipse.lsp4j.Range range(Range range) {
        return new org.eclipse.lsp4j.Range(position(range.start()), position(range.end()));
    }

    /**
     * The edits, with the document's version if the client takes one, so that it can refuse them if the text has
     * changed since.
     */
    WorkspaceEdit workspaceEdit(List<Edit> edits, Capabilities client) {
        if (!client.takesVersionedEdits() || !isOpen()) {
            return new WorkspaceEdit(Map.of(uri, edits(edits)));
        }
        return new WorkspaceEdit(List.of(Either.forLeft(new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(uri, version),
                edits(edits).stream()
                        .map(Either::<TextEdit, SnippetTextEdit>forLeft)
                        .toList()))));
    }

    List<TextEdit> edits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.range()), edit.replacement()))
                .toList();
    }
}
