package org.lda.dsl.export;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.source.SourceFile;

/** The programs for which a file can be written. */
public enum Target {
    LATEX("LaTeX", "tex", LatexGenerator::new),
    MAPLE("Maple", "mpl", MapleGenerator::new),
    MATHEMATICA("Mathematica", "m", MathematicaGenerator::new),
    SINGULAR("Singular", "sing", SingularGenerator::new),
    FORM("FORM", "frm", FormGenerator::new),
    SYMPY("SymPy", "py", SympyGenerator::new);

    private final String program;
    private final String extension;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor has no state.
    private final Supplier<ScriptGenerator> generator;

    Target(String program, String extension, Supplier<ScriptGenerator> generator) {
        this.program = program;
        this.extension = extension;
        this.generator = generator;
    }

    public String program() {
        return program;
    }

    public String extension() {
        return extension;
    }

    /** Fills the script for a file without errors. The listener hears of each statement before its work, which a failure is to be blamed on. */
    public void write(
            SourceFile file, Function<Command, Outcome> outcomes, Consumer<Statement> listener, Script script) {
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        files.setPostProcessor((uri, content) -> content);
        generator
                .get()
                .doGenerate(file.model().eResource(), files, new ExportContext(file, outcomes, listener, script));
        files.getTextFiles().values().forEach(script::complete);
    }
}
