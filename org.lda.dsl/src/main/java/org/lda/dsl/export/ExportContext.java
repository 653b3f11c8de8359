package org.lda.dsl.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.generator.GeneratorContext;
import org.lda.dsl.answers.Display;
import org.lda.dsl.expressions.Rings;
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
import org.lda.dsl.notation.Notation;
import org.lda.dsl.notation.Printer;
import org.lda.dsl.run.Outcome;
import org.lda.dsl.sequences.FirstTermsQuery;
import org.lda.dsl.source.SourceFile;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.engine.algebra.DifferenceFraction;

/** What a generator is given beside the model: the file's meaning, and a way to its results. */
final class ExportContext extends GeneratorContext {
    private static final int LONGEST_HEADING = 100;

    final SourceFile file;
    final Script script;
    private final Function<Command, Outcome> outcomes;
    private final Map<Command, Outcome> known = new HashMap<>();
    private final Map<Command, Integer> numbers = new HashMap<>();
    private final Consumer<Statement> listener;

    ExportContext(SourceFile file, Function<Command, Outcome> outcomes, Consumer<Statement> listener, Script script) {
        this.listener = listener;
        this.file = file;
        this.script = script;
        this.outcomes = outcomes;
        commands().forEach(command -> numbers.put(command, numbers.size() + 1));
    }

    Set<String> symbols() {
        return EcoreUtil2.getAllContentsOfType(file.model(), Symbol.class).stream()
                .map(Symbol::getName)
                .collect(Collectors.toSet());
    }

    List<Command> commands() {
        return Models.statements(file.model(), Command.class);
    }

    Outcome outcome(Command command) {
        return at(command, () -> known.computeIfAbsent(command, outcomes));
    }

    /** Does work for which a failure is to be blamed on a statement. */
    <T> T at(Statement statement, Supplier<T> work) {
        listener.accept(statement);
        return work.get();
    }

    /** The systems, families and pdes, and then the results. */
    List<Block> blocks(Notation notation) {
        return Stream.concat(
                        declarations(printer -> printer.in(notation)).stream(),
                        commands().stream().map(command -> result(command, notation)))
                .toList();
    }

    List<Block> declarations(UnaryOperator<Printer> style) {
        List<Block> blocks = new ArrayList<>();
        for (Declaration declaration : Models.statements(file.model(), Declaration.class)) {
            String title = Models.title(declaration);
            if (declaration instanceof FamilyDeclaration family) {
                List<Expression> denominators = Models.denominators(family);
                Stream<String> lines = Stream.concat(
                        IntStream.range(0, denominators.size())
                                .mapToObj(i -> "D" + (i + 1) + " = " + Syntax.text(denominators.get(i))),
                        Stream.concat(family.getKinematics().stream(), family.getCuts().stream())
                                .map(Syntax::text));
                blocks.add(new Block(
                        "", Stream.concat(Stream.of(title), lines).toList(), List.of(), List.of(), List.of()));
            } else if (declaration instanceof SystemDeclaration system) {
                if (file.program().query(system).orElse(null) instanceof FirstTermsQuery sequences) {
                    blocks.add(new Block(
                            declaration.getName(),
                            List.of(title + ": each of these is zero"),
                            List.of(),
                            sequences.equations(style.apply(sequences.printer())),
                            List.of()));
                    continue;
                }
                LoweredSystem lowered = file.program().system(system).orElseThrow();
                blocks.add(equations(declaration, style.apply(lowered.printer()), lowered.fractions()));
            } else if (declaration instanceof PdeDeclaration pde) {
                blocks.add(equations(
                        declaration,
                        style.apply(Printer.differential(Rings.lower(pde.getRing()))),
                        file.program().pde(pde).orElseThrow()));
            }
        }
        return blocks;
    }

    Block result(Command command, Notation notation) {
        Outcome outcome = outcome(command);
        Printer printer = outcome.query().printer().factoring();
        Display display = outcome.answer().display(printer);
        List<String> remarks = new ArrayList<>(List.of(heading(command)));
        if (!display.summary().isEmpty()) {
            remarks.add(display.summary());
        }
        outcome.answer().legend().ifPresent(remarks::add);
        List<List<Display.Note>> notes = outcome.answer().notes(display, printer);
        for (int i = 0; i < notes.size(); i++) {
            for (Display.Note note : notes.get(i)) {
                if (note.weight() != Display.Weight.DETAIL) {
                    remarks.add(
                            "In number " + (i + 1) + ", " + note.label() + ": " + String.join(", ", note.formulas()));
                }
            }
        }
        return new Block(
                "result" + numbers.get(command),
                remarks,
                outcome.answer().subjects(printer.in(notation)),
                outcome.answer().values(printer.in(notation)),
                outcome.answer().matrices(printer.in(notation)),
                outcome.answer().legend().orElse(""));
    }

    String heading(Command command) {
        String text = Syntax.text(command);
        return (text.length() > LONGEST_HEADING
                        ? text.substring(0, text.offsetByCodePoints(0, LONGEST_HEADING / 2)) + "..."
                        : text)
                + " (line " + Syntax.line(command) + (outcome(command).isExact() ? ")" : ", probabilistic)");
    }

    private static Block equations(Declaration declaration, Printer printer, List<DifferenceFraction> equations) {
        return new Block(
                declaration.getName(),
                List.of(Models.title(declaration) + ": each of these is zero"),
                List.of(),
                equations.stream().map(printer::fraction).toList(),
                List.of());
    }
}
