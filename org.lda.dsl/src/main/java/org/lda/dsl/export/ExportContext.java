package org.lda.dsl.export;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.generator.GeneratorContext;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Assumptions;
import org.lda.dsl.answers.Display;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.formula.Notation;
import org.lda.dsl.formula.Phrase;
import org.lda.dsl.formula.Rows;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Declaration;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.PdeDeclaration;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.sequences.FirstTermsQuery;
import org.lda.dsl.source.SoundPart;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.engine.algebra.DifferenceFraction;

/** What a generator is given beside the model: the file's meaning, its results, and what is left out. */
final class ExportContext extends GeneratorContext {
    private static final int LONGEST_HEADING = 100;

    final SourceFile file;
    final Script script;
    /** A sentence for each statement that is left out; none if the script is complete. */
    final List<String> omissions;

    private final SoundPart part;
    private final Predicate<Statement> isIncluded;
    private final Map<Statement, Outcome> outcomes;
    private final Consumer<Statement> listener;
    private @Nullable Statement blamed;

    /** The listener hears of each statement before it is written, so that a failure can be reported at that statement. */
    ExportContext(
            SoundPart part,
            Predicate<Statement> isIncluded,
            Map<Statement, Outcome> outcomes,
            List<String> omissions,
            Consumer<Statement> listener,
            Script script) {
        this.part = part;
        this.file = part.file();
        this.isIncluded = isIncluded;
        this.outcomes = outcomes;
        this.omissions = omissions;
        this.listener = listener;
        this.script = script;
    }

    Set<String> symbols() {
        return EcoreUtil2.getAllContentsOfType(file.model(), Symbol.class).stream()
                .map(Symbol::getName)
                .collect(Collectors.toSet());
    }

    List<Command> commands() {
        return statements(Command.class);
    }

    /** The statements of one type that the script holds. */
    <T extends Statement> List<T> statements(Class<T> type) {
        return Models.statements(file.model(), type).stream().filter(isIncluded).toList();
    }

    Outcome outcome(Command command) {
        return at(command, () -> Objects.requireNonNull(outcomes.get(command)));
    }

    /** Does work for which a failure is to be blamed on a statement. */
    <T> T at(Statement statement, Supplier<T> work) {
        blame(statement);
        return work.get();
    }

    private void blame(Statement statement) {
        if (!statement.equals(blamed)) {
            blamed = statement;
            listener.accept(statement);
        }
    }

    /** The systems, families and pdes, and then the results. */
    List<Block> blocks(Notation notation) {
        return Stream.concat(
                        declarations(printer -> notation).stream(),
                        commands().stream().map(command -> result(command, notation)))
                .toList();
    }

    /** The notation may depend on the names that a declaration's printer has. */
    List<Block> declarations(Function<Printer, Notation> style) {
        List<Block> blocks = new ArrayList<>();
        for (Declaration declaration : statements(Declaration.class)) {
            blame(declaration);
            if (declaration instanceof FamilyDeclaration family) {
                blocks.add(family(family));
            } else if (declaration instanceof SystemDeclaration system) {
                if (file.program().query(system).orElse(null) instanceof FirstTermsQuery sequences) {
                    blocks.add(sequences(system, sequences, style.apply(sequences.printer())));
                } else {
                    LoweredSystem lowered = file.program().system(system).orElseThrow();
                    blocks.add(equations(system, lowered.printer(), lowered.fractions(), style));
                }
            } else if (declaration instanceof PdeDeclaration pde) {
                blocks.add(equations(
                        pde,
                        Printer.differential(Rings.lower(pde.getRing())),
                        file.program().pde(pde).orElseThrow(),
                        style));
            }
        }
        return blocks;
    }

    private static Block family(FamilyDeclaration family) {
        List<Expression> denominators = Models.denominators(family);
        Stream<String> lines = Stream.concat(
                IntStream.range(0, denominators.size())
                        .mapToObj(i -> "D" + (i + 1) + " = " + Syntax.text(denominators.get(i))),
                Stream.concat(family.getKinematics().stream(), family.getCuts().stream())
                        .map(Syntax::text));
        return Block.of(
                "", Stream.concat(Stream.of(Models.title(family)), lines).toList(), List.of());
    }

    /** FORM would not see that q^(n+1) is q*q^n, so its equations get the form that the reductions have. */
    private static Block sequences(Declaration declaration, FirstTermsQuery system, Notation notation) {
        if (!(notation instanceof FormNotation)) {
            return equations(declaration, List.of(), notation.write(system.equations()));
        }
        return equations(
                declaration,
                Stream.concat(
                                Stream.of(
                                        "They are in normal form, which holds for large enough indices. As written, they are:"),
                                Formula.texts(system.equations()).stream())
                        .toList(),
                notation.write(system.normalEquations()));
    }

    private static Block equations(
            Declaration declaration,
            Printer printer,
            List<DifferenceFraction> equations,
            Function<Printer, Notation> style) {
        return equations(
                declaration, List.of(), style.apply(printer).write(Lists.transform(equations, printer::fraction)));
    }

    private static Block equations(Declaration declaration, List<String> remarks, List<String> equations) {
        return Block.of(
                declaration.getName(),
                Stream.concat(Stream.of(Models.title(declaration) + ": each of these is zero"), remarks.stream())
                        .toList(),
                List.copyOf(equations));
    }

    Block result(Command command, Notation notation) {
        Outcome outcome = outcome(command);
        Printer printer = outcome.query().printer().factoring();
        Display display = outcome.answer().display(printer);
        List<String> remarks = new ArrayList<>(List.of(heading(command)));
        if (!display.summary().isEmpty()) {
            remarks.add(display.summary());
        }
        remarks.addAll(qualifiers(command));
        List<List<Display.Note>> notes = outcome.answer().notes(display, printer);
        for (int i = 0; i < notes.size(); i++) {
            for (Display.Note note : notes.get(i)) {
                if (note.weight() != Display.Weight.DETAIL) {
                    remarks.add("In number " + (i + 1) + ", " + note.label() + ": "
                            + Phrase.listing(note.formulas()).text());
                }
            }
        }
        return new Block(
                "result" + part.label(command),
                remarks,
                blamingOn(command, notation.write(outcome.answer().subjects(printer))),
                blamingOn(command, notation.write(outcome.answer().values(printer))),
                outcome.answer().matrices(printer).stream()
                        .map(matrix -> Block.Matrix.of(matrix, notation))
                        .map(matrix -> new Block.Matrix(matrix.name(), blamingOn(command, matrix.rows())))
                        .toList(),
                outcome.answer().legend().orElse(""));
    }

    /** Rows are written after all commands have run, and a failure in one must still name its own command. */
    private <T> List<T> blamingOn(Command command, List<T> rows) {
        return Rows.of(rows.size(), row -> at(command, () -> rows.get(row)));
    }

    String heading(Command command) {
        String text = Syntax.text(command);
        return (text.length() > LONGEST_HEADING
                        ? text.substring(0, text.offsetByCodePoints(0, LONGEST_HEADING / 2)) + "..."
                        : text)
                + " (line " + Syntax.line(command) + (outcome(command).isExact() ? ")" : ", probabilistic)");
    }

    /** All that qualifies a result as a whole, as sentences. */
    List<String> qualifiers(Command command) {
        Outcome outcome = outcome(command);
        List<String> assumptions = outcome.query().assumptions();
        return Stream.of(
                        outcome.answer().legend().stream(),
                        outcome.answer().caveat().stream(),
                        assumptions.isEmpty()
                                ? Stream.<String>of()
                                : Stream.of("It " + Assumptions.text(assumptions) + "."),
                        outcome.answer().warnings().stream().map(warning -> "Warning: " + warning.message()))
                .flatMap(sentences -> sentences)
                .toList();
    }
}
