package org.lda.dsl.export;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;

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

    /** False for a program that is given the systems, and computes for itself. */
    boolean takesResults() {
        return this != SINGULAR;
    }

    /** Fills the context's script, and returns its pieces. */
    List<String> write(ExportContext context) {
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        files.setPostProcessor((uri, content) -> content);
        generator.get().doGenerate(context.file.model().eResource(), files, context);
        files.getTextFiles().values().forEach(context.script::complete);
        return context.script.pieces();
    }
}
