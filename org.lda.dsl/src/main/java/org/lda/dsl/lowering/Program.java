package org.lda.dsl.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.commands.MastersQuery;
import org.lda.dsl.commands.Query;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.Model;
import org.lda.dsl.lda.RankingDeclaration;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.scoping.Models;
import org.lda.dsl.source.Syntax;

/** The meaning of a file in engine values, as far as it has one, and the reasons where it has none. */
public final class Program {
    private final Map<SystemDeclaration, LoweredSystem> systems = new HashMap<>();
    private final Map<Statement, Query> queries = new HashMap<>();
    private final List<Problem> problems;

    private Program(Model model) {
        Problems found = new Problems();
        Models.statements(model, RankingDeclaration.class).forEach(ranking -> Rankings.check(ranking, found));
        Systems lowering = new Systems(found);
        for (SystemDeclaration system : Models.statements(model, SystemDeclaration.class)) {
            lowering.get(system).ifPresent(lowered -> systems.put(system, lowered));
            system(system)
                    .filter(LoweredSystem::isLinear)
                    .flatMap(lowered -> found.attempt(() -> MastersQuery.ifFew(
                            Evaluator.withinLimits(system, lowered::linearSystem), lowered.choices())))
                    .ifPresent(masters -> queries.put(system, masters));
        }
        for (Command command : Models.statements(model, Command.class)) {
            LoweredSystem system = systems.get(command.getSystem());
            if (system != null && !Syntax.isBroken(command)) {
                found.attempt(() -> new Queries(system, found).doSwitch(command))
                        .ifPresent(query -> queries.put(command, query));
            }
        }
        problems = found.toList();
    }

    /** Lowers a model once for the validator and the tools, and again only after it has changed. */
    public static Program of(Model model) {
        return ((XtextResource) model.eResource())
                .getCache()
                .get(Program.class, model.eResource(), () -> new Program(model));
    }

    /** Empty if the system's ring, ranking, parent or settings have an error. */
    public Optional<LoweredSystem> system(@Nullable SystemDeclaration system) {
        return Optional.ofNullable(systems.get(system));
    }

    /** What a command asks, or for a linear system its masters. Empty if anything that it depends on has an error. */
    public Optional<Query> query(Statement statement) {
        return Optional.ofNullable(queries.get(statement));
    }

    public List<Problem> problems() {
        return problems;
    }
}
