package org.lda.dsl.schemes;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.answers.Assuming;
import org.lda.dsl.answers.Query;
import org.lda.dsl.expressions.Divided;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.ConsistencyCommand;
import org.lda.dsl.lda.EliminateCommand;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.LimitCommand;
import org.lda.dsl.lda.ModifiedCommand;
import org.lda.dsl.lda.PdeDeclaration;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.Setting;
import org.lda.dsl.lda.StabilityCommand;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.systems.CommandLowering;
import org.lda.dsl.systems.LoweredSystem;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.GridFunction;
import org.lda.engine.bases.nonlinear.Localisation;
import org.lda.engine.schemes.limits.Mesh;
import org.lda.engine.schemes.stages.Scheme;

/** Lowers the commands that take a system as a difference scheme. */
public final class SchemeQueries extends CommandLowering {
    private static final int HIGHEST_ORDER = 20;

    public SchemeQueries(Command command, LoweredSystem system, Problems problems) {
        super(command, system, problems);
    }

    public static boolean takes(Command command) {
        return command instanceof EliminateCommand
                || command instanceof LimitCommand
                || command instanceof ConsistencyCommand
                || command instanceof ModifiedCommand
                || command instanceof StabilityCommand;
    }

    @Override
    public Query caseEliminateCommand(EliminateCommand asked) {
        for (Symbol symbol : asked.getFunctions()) {
            if (!Models.isFunction(Refusal.require(symbol))) {
                throw new Refusal(
                        Codes.MISPLACED,
                        "Only functions can be eliminated, and '" + symbol.getName() + "' is " + Models.role(symbol)
                                + ".",
                        asked);
            }
        }
        Set<Integer> functions = positions(asked.getFunctions().stream().map(Symbol::getName));
        return assuming(new EliminationQuery(
                new Localisation(oneSided().eliminating(functions), system.divisors()),
                functions,
                system.bound(),
                asked.isCentred()));
    }

    @Override
    public Query caseLimitCommand(LimitCommand asked) {
        Mesh mesh = mesh();
        if (asked.getExpressions().isEmpty()) {
            return assuming(new LimitQuery(mesh, scheme(Set.of()), true));
        }
        List<Divided> values = values(asked.getExpressions());
        NamedScheme expressions = new NamedScheme(
                new Scheme(mesh.ring(), Divided.values(values), system.choices().unknowns(), Set.of()),
                IntStream.rangeClosed(1, values.size())
                        .mapToObj(number -> "expression " + number)
                        .toList(),
                ambiguities(List.of()));
        return Assuming.of(new LimitQuery(mesh, expressions, false), system.ring(), Divided.divisors(values));
    }

    @Override
    public Query caseModifiedCommand(ModifiedCommand asked) {
        if (!Refusal.require(asked.getOrder()).matches("[0-9]{1,2}")
                || Integer.parseInt(asked.getOrder()) > HIGHEST_ORDER) {
            throw new Refusal(
                    Codes.ARGUMENT,
                    "The order is a whole number up to " + HIGHEST_ORDER + ".",
                    asked,
                    LdaPackage.Literals.MODIFIED_COMMAND__ORDER);
        }
        return assuming(new ModifiedQuery(mesh(), scheme(Set.of()), Integer.parseInt(asked.getOrder())));
    }

    @Override
    public Query caseStabilityCommand(StabilityCommand asked) {
        NamedScheme written = scheme(Set.of());
        return assuming(new StabilityQuery(
                written, withoutSettings(written.scheme()), Models.names(ring, SymbolKind.OPERATOR)));
    }

    @Override
    public Query caseConsistencyCommand(ConsistencyCommand asked) {
        PdeDeclaration pde = Refusal.require(asked.getPde());
        if (!ring.equals(Refusal.require(pde.getRing()))) {
            throw new Refusal(
                    Codes.RING,
                    "The scheme is in ring " + ring.getName() + ", but " + Models.title(pde) + " is in ring "
                            + pde.getRing().getName() + ".",
                    asked);
        }
        Mesh mesh = mesh();
        List<Divided> equations = PdeEvaluator.lower(pde, system.ring(), system.settings(), problems);
        for (int i = 0; i < equations.size(); i++) {
            String place =
                    "the equation on line " + Syntax.line(pde.getEquations().get(i));

            if (mesh.holdsSmall(equations.get(i).value())) {
                throw new Refusal(
                        Codes.MISPLACED, "A pde cannot depend on the grid, but " + place + " holds a step.", asked);
            }
        }
        return assuming(new ConsistencyQuery(mesh, scheme(stages(pde)), equations));
    }

    /**
     * Returns the unknowns that the pde does not mention, which are stages. The pde's text is searched and not its
     * value, since a setting may cancel a term.
     */
    private Set<Integer> stages(PdeDeclaration pde) {
        Set<String> mentioned = Stream.concat(
                        EcoreUtil2.getAllContentsOfType(pde, Reference.class).stream()
                                .map(Reference::getSymbol),
                        EcoreUtil2.getAllContentsOfType(pde, Call.class).stream()
                                .map(Call::getFunction))
                .map(Symbol::getName)
                .collect(Collectors.toSet());
        declaredStages().filter(mentioned::contains).findFirst().ifPresent(name -> {
            throw new Refusal(
                    Codes.MISPLACED,
                    "The stage " + name + " is eliminated before limits are taken, so " + Models.title(pde)
                            + " cannot hold it.",
                    command);
        });
        return positions(Models.names(ring, SymbolKind.FUNCTION).stream().filter(name -> !mentioned.contains(name)));
    }

    private NamedScheme scheme(Set<Integer> furtherStages) {
        int identities = whole().equations().size() - system.written().size();
        List<String> labels = Stream.concat(
                        Collections.nCopies(identities, "").stream(),
                        system.written().keySet().stream()
                                .map(equation -> Objects.requireNonNullElse(equation.getLabel(), "")))
                .toList();
        return new NamedScheme(
                new Scheme(
                                Meshes.withSmallParameters(ring, system.ring(), system.settings()),
                                system.fractions(),
                                system.choices().unknowns(),
                                positions(declaredStages()))
                        .withStages(furtherStages),
                IntStream.range(0, labels.size())
                        .mapToObj(i -> labels.get(i).isEmpty() ? "eq" + (i + 1) : labels.get(i))
                        .toList(),
                ambiguities(List.copyOf(system.written().keySet())));
    }

    /** Finds the ambiguities in some equations, in the command or its pde, and in the values of the parameters. */
    private Ambiguities ambiguities(List<? extends EObject> equations) {
        List<EObject> text = new ArrayList<>(equations);
        text.add(command instanceof ConsistencyCommand asked ? asked.getPde() : command);
        Models.lineage(command.getSystem())
                .forEach(generation -> text.addAll(EcoreUtil2.typeSelect(generation.getMembers(), Setting.class)));
        return Ambiguities.in(text, system.settings().keySet());
    }

    /**
     * Returns the scheme with its parameters free, except for those that are 0 and so switch terms off. The result is
     * empty if no other parameter is set, or if the scheme has a meaning only with the values.
     */
    private Optional<Scheme> withoutSettings(Scheme special) {
        Map<Symbol, Coefficient> zeros = Maps.filterValues(system.settings(), Coefficient::isZero);
        if (zeros.size() == system.settings().size()) {
            return Optional.empty();
        }
        List<DifferenceFraction> equations = system.written().keySet().stream()
                .flatMap(equation -> new Problems()
                                .attempt(() -> LoweredSystem.evaluator(system.ring(), zeros)
                                        .fraction(equation))
                                .stream())
                .map(Divided::value)
                .toList();
        return Optional.of(new Scheme(special.ring(), equations, special.unknowns(), special.declared()))
                .filter(general -> equations.size() == special.fractions().size());
    }

    private Stream<String> declaredStages() {
        return ring.getStages().stream()
                .flatMap(clause -> clause.getFunctions().stream())
                .map(Refusal::require)
                .map(Symbol::getName);
    }

    private Set<Integer> positions(Stream<String> functions) {
        return functions
                .flatMap(name -> GridFunction.named(system.ring(), name).stream())
                .collect(Collectors.toSet());
    }

    private Mesh mesh() {
        return Meshes.lower(ring, system.ring(), system.settings(), command);
    }
}
