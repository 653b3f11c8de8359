package org.lda.dsl.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.answers.Query;
import org.lda.dsl.expressions.Divided;
import org.lda.dsl.expressions.Evaluator;
import org.lda.dsl.expressions.Problem;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.families.FamilyMastersQuery;
import org.lda.dsl.families.FamilyQueries;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.Model;
import org.lda.dsl.lda.PdeDeclaration;
import org.lda.dsl.lda.RankingDeclaration;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.SequenceCommand;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.schemes.Meshes;
import org.lda.dsl.schemes.PdeEvaluator;
import org.lda.dsl.schemes.SchemeQueries;
import org.lda.dsl.sequences.SequenceQueries;
import org.lda.dsl.systems.CommandLowering;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.dsl.systems.Rankings;
import org.lda.dsl.systems.SystemQueries;
import org.lda.dsl.systems.Systems;
import org.lda.dsl.systems.masters.MastersQuery;
import org.lda.dsl.text.NamedFiles;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.FamilySet;

/** The meaning of a file in engine values, as far as it has one, and the reasons where it has none. */
public final class Program {
    private final Map<SystemDeclaration, LoweredSystem> systems = new HashMap<>();
    private final Map<Statement, Query> queries = new HashMap<>();
    private final Map<SystemDeclaration, Family> families = new HashMap<>();
    private final Map<PdeDeclaration, List<DifferenceFraction>> pdes = new HashMap<>();
    private final List<Problem> problems;

    private Program(Model model) {
        Problems found = new Problems();
        Models.statements(model, RankingDeclaration.class).forEach(ranking -> Rankings.check(ranking, found));
        Models.statements(model, RingDeclaration.class).forEach(ring -> Meshes.check(ring, found));
        Models.statements(model, PdeDeclaration.class)
                .forEach(pde -> found.attempt(() ->
                                PdeEvaluator.lower(pde, Rings.lower(Refusal.require(pde.getRing())), Map.of(), found))
                        .ifPresent(equations -> pdes.put(pde, Divided.values(equations))));
        Systems lowering = new Systems(found);
        for (SystemDeclaration system : Models.statements(model, SystemDeclaration.class)) {
            if (system instanceof FamilyDeclaration declaration) {
                lowering.family(declaration).ifPresent(family -> {
                    families.put(system, family);
                    queries.put(system, new FamilyMastersQuery(FamilySet.of(family)));
                });
                continue;
            }
            lowering.get(system).ifPresent(lowered -> systems.put(system, lowered));
            system(system)
                    .filter(LoweredSystem::isAffine)
                    .flatMap(lowered -> found.attempt(() -> MastersQuery.ifFew(
                            Evaluator.withinLimits(system, lowered::linearSystem), lowered.choices())))
                    .ifPresent(masters -> queries.put(system, masters));
            system(system)
                    .flatMap(lowered -> found.attempt(() -> SequenceQueries.firstTerms(system, lowered, found)))
                    .flatMap(terms -> terms)
                    .ifPresent(terms -> queries.put(system, terms));
        }
        for (Command command : Models.statements(model, Command.class)) {
            if ((command instanceof SequenceCommand || Models.resolved(command.getSystem()) != null)
                    && !Syntax.isBroken(command)) {
                found.attempt(() -> lower(command, lowering, found)).ifPresent(query -> queries.put(command, query));
            }
        }
        problems = found.toList();
    }

    private Query lower(Command command, Systems lowering, Problems found) {
        if (command instanceof SequenceCommand sequence) {
            return Evaluator.withinLimits(command, () -> SequenceQueries.lower(sequence, lowering::get, found));
        }
        if (FamilyQueries.takes(command)) {
            NamedFiles files = (NamedFiles)
                    command.eResource().getResourceSet().getLoadOptions().get(NamedFiles.class);
            return Evaluator.withinLimits(
                    command,
                    () -> new FamilyQueries(command, lowering::family, Objects.requireNonNull(files), found)
                            .doSwitch(command));
        }
        LoweredSystem system = lowering.get(command.getSystem()).orElseThrow(Refusal::silent);
        systems.put(command.getSystem(), system);
        Optional<Query> ofSequences =
                Evaluator.withinLimits(command, () -> SequenceQueries.taken(command, system, found));
        if (ofSequences.isPresent()) {
            return ofSequences.get();
        }
        CommandLowering queries = SchemeQueries.takes(command)
                ? new SchemeQueries(command, system, found)
                : new SystemQueries(command, system, found);
        return Evaluator.withinLimits(command, () -> queries.doSwitch(command));
    }

    /** Lowers a model once for the validator and the tools, and again only after it has changed. */
    public static Program of(Model model) {
        return ((XtextResource) model.eResource())
                .getCache()
                .get(Program.class, model.eResource(), () -> new Program(model));
    }

    /**
     * A system in engine values. It is empty if the system's ring, ranking, parent or settings have an error, and for a
     * family unless a command takes that as a system.
     */
    public Optional<LoweredSystem> system(@Nullable SystemDeclaration system) {
        return Optional.ofNullable(systems.get(system));
    }

    /** A family in engine values; empty if the declaration is a system, or has an error. */
    public Optional<Family> family(@Nullable SystemDeclaration family) {
        return Optional.ofNullable(families.get(family));
    }

    /** Each left side minus its right side; empty if it has an error. */
    public Optional<List<DifferenceFraction>> pde(PdeDeclaration pde) {
        return Optional.ofNullable(pdes.get(pde));
    }

    /** What a command asks, or for a linear system its masters. Empty if anything that it depends on has an error. */
    public Optional<Query> query(Statement statement) {
        return Optional.ofNullable(queries.get(statement));
    }

    public List<Problem> problems() {
        return problems;
    }
}
