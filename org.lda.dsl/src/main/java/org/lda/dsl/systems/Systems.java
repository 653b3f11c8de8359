package org.lda.dsl.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.expressions.Calls;
import org.lda.dsl.expressions.Divided;
import org.lda.dsl.expressions.Evaluator;
import org.lda.dsl.expressions.Problem;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.expressions.Rings;
import org.lda.dsl.expressions.WorkEstimate;
import org.lda.dsl.families.Families;
import org.lda.dsl.lda.Bound;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.Member;
import org.lda.dsl.lda.Preferring;
import org.lda.dsl.lda.RankingDeclaration;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Setting;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.lda.Vanishing;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Sequences;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.systems.masters.Choices;
import org.lda.dsl.systems.masters.NamedPattern;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.DifferenceRing;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.algebra.Ranking;
import org.lda.engine.algebra.Substitution;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.feynman.family.Family;
import org.lda.engine.feynman.family.Identity;

/** Lowers the systems of a file, each once, parents first. */
public final class Systems {
    private final Problems problems;
    private final Map<SystemDeclaration, Optional<LoweredSystem>> lowered = new HashMap<>();

    private final Map<FamilyDeclaration, Optional<Family>> families = new HashMap<>();

    public Systems(Problems problems) {
        this.problems = problems;
    }

    public Optional<Family> family(FamilyDeclaration family) {
        return families.computeIfAbsent(family, key -> problems.attempt(() -> Families.lower(family)));
    }

    public Optional<LoweredSystem> get(SystemDeclaration system) {
        Optional<LoweredSystem> result = lowered.get(system);
        if (result == null) {
            result = problems.attempt(
                    () -> system instanceof FamilyDeclaration family ? atGenericPowers(family) : lower(system));
            lowered.put(system, result);
        }
        return result;
    }

    private LoweredSystem atGenericPowers(FamilyDeclaration declaration) {
        Family family = family(declaration).orElseThrow(Refusal::silent);
        DifferenceRing ring = Rings.lower(declaration);
        List<LinearPolynomial> identities = Identity.of(family).stream()
                .map(identity -> identity.in(ring, family))
                .toList();
        return new LoweredSystem(
                ring,
                Ranking.standard(ring),
                Map.of(),
                Set.of(),
                Map.of(),
                identities,
                Choices.none(1),
                StandardBasis.DEFAULT_BOUND,
                true);
    }

    /** Applies settings to a family's identities. Their coefficients are polynomials, so no setting can meet a pole. */
    private static List<LinearPolynomial> identities(LoweredSystem inherited, Map<Symbol, Coefficient> settings) {
        DifferenceRing ring = inherited.ring();
        List<Coefficient> values = IntStream.range(0, ring.variableCount())
                .mapToObj(ring::variableName)
                .map(name -> settings.entrySet().stream()
                        .filter(setting -> setting.getKey().getName().equals(name))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElseGet(() -> ring.variable(name)))
                .toList();
        return inherited.identities().stream()
                .map(identity -> identity.mapCoefficients(coefficient -> Substitution.valueAt(coefficient, values)))
                .toList();
    }

    private LoweredSystem lower(SystemDeclaration system) {
        LoweredSystem inherited = inherited(system)
                .with(
                        EcoreUtil2.typeSelect(system.getMembers(), Equation.class),
                        Refusal.require(Models.ringAt(system)));
        Ranking ranking = system.getRanking() == null ? inherited.ranking() : ranking(system, inherited.ring());
        Map<Symbol, Coefficient> settings = blamingSettings(system, () -> Settings.of(system, inherited.ring()));
        Evaluator evaluator = LoweredSystem.evaluator(inherited.ring(), settings);
        Map<Equation, Divided> equations = new LinkedHashMap<>(inherited.written());
        if (!settings.equals(inherited.settings())) {
            equations.replaceAll((equation, value) ->
                    blamingSettings(system, () -> shiftable(equation, evaluator, inherited.ring())));
        }
        List<NamedPattern> patterns = new ArrayList<>(inherited.choices().patterns());
        Set<Monomial> preferred = new LinkedHashSet<>(inherited.choices().preferred());
        boolean isWhole = inherited.isWhole() && !Syntax.isBroken(system);
        for (Member member : system.getMembers()) {
            if (Syntax.isBroken(member)) {
                continue;
            }
            if (member instanceof Equation equation && isOfSequences(equation, evaluator)) {
                // A system without its initial values still holds for generic indices, but one without a recurrence
                // would be a different system.
                isWhole &= Sequences.hasFixedArgument(equation);
            } else if (member instanceof Equation equation) {
                Optional<Divided> value = problems.attempt(() -> lower(equation, evaluator, inherited.ring()));
                value.ifPresent(polynomial -> equations.put(equation, polynomial));
                isWhole &= value.isPresent();
            } else if (member instanceof Vanishing vanishing) {
                Optional<NamedPattern> pattern = problems.attempt(() -> lower(vanishing, inherited.ring()));
                pattern.ifPresent(patterns::add);
                isWhole &= pattern.isPresent();
            } else if (member instanceof Preferring preferring) {
                Optional<List<Monomial>> masters = problems.attempt(() -> lower(preferring, inherited.ring()));
                masters.ifPresent(preferred::addAll);
                isWhole &= masters.isPresent();
            }
        }
        return new LoweredSystem(
                inherited.ring(),
                ranking,
                settings,
                inherited.subgrids(),
                Collections.unmodifiableMap(equations),
                settings.isEmpty() || inherited.identities().isEmpty()
                        ? inherited.identities()
                        : identities(inherited, settings),
                new Choices(inherited.choices().unknowns(), List.copyOf(patterns), List.copyOf(preferred)),
                bound(system).orElse(inherited.bound()),
                isWhole);
    }

    private Divided lower(Equation equation, Evaluator evaluator, DifferenceRing ring) {
        Divided value = shiftable(equation, evaluator, ring);
        if (value.value().isZero()) {
            problems.add(
                    Problem.warning(Codes.TRIVIAL_EQUATION, "This equation is 0 = 0, so it has no effect.", equation));
        }
        return value;
    }

    /**
     * Whether only sequences can give an equation a meaning. It is then lowered with the commands on sequences, and not
     * here.
     */
    private static boolean isOfSequences(Equation equation, Evaluator evaluator) {
        return Sequences.isSpecial(equation)
                && new Problems()
                        .attempt(() -> Stream.of(equation.getLeft(), equation.getRight())
                                .filter(Objects::nonNull)
                                .map(evaluator::evaluate)
                                .toList())
                        .isEmpty();
    }

    /**
     * Evaluates an equation, and checks that it can be shifted into the ring within the limits, since a shift expands
     * its coefficients.
     */
    private static Divided shiftable(Equation equation, Evaluator evaluator, DifferenceRing ring) {
        Divided written = evaluator.fraction(equation);
        DifferencePolynomial value = written.value().numerator();
        return Evaluator.withinLimits(equation, () -> {
            new WorkEstimate().shift(value.terms().values(), value.shiftInto(ring));
            return written;
        });
    }

    private NamedPattern lower(Vanishing vanishing, DifferenceRing ring) {
        NamedPattern pattern = Patterns.lower(vanishing, ring);
        Patterns.warning(pattern.pattern(), ring.direction())
                .ifPresent(warning ->
                        problems.add(Problem.warning(Codes.BACKWARD_SHIFT, warning, vanishing.getPattern())));
        return pattern;
    }

    private static List<Monomial> lower(Preferring preferring, DifferenceRing ring) {
        if (ring.direction() != Direction.BOTH) {
            throw new Refusal(
                    Codes.MISPLACED,
                    "'prefer' needs a ring with 'shifts both'. With one-sided shifts the ranking alone chooses the masters.",
                    preferring);
        }
        for (Call master : preferring.getMasters()) {
            if (Models.kindOf(Refusal.require(master.getFunction())) == SymbolKind.SOURCE) {
                throw new Refusal(Codes.MISPLACED, "A source is given, so it cannot be a master.", master);
            }
        }
        return preferring.getMasters().stream().map(new Calls(ring)::monomial).toList();
    }

    private static Optional<Integer> bound(SystemDeclaration system) {
        List<Bound> bounds = EcoreUtil2.typeSelect(system.getMembers(), Bound.class);
        if (bounds.size() > 1) {
            throw new Refusal(Codes.DUPLICATE, "The system already has its bound.", bounds.get(1));
        }
        return bounds.stream().findFirst().map(bound -> {
            if (!Refusal.require(bound.getValue()).matches("[0-9]{1,9}")) {
                throw new Refusal(
                        Codes.ARGUMENT, "A bound is a whole number of elements, of at most nine digits.", bound);
            }
            return Integer.valueOf(bound.getValue());
        });
    }

    /** Returns what a system inherits: its parent, or else the system without equations in its ring. */
    private LoweredSystem inherited(SystemDeclaration system) {
        if (system.getParent() == null) {
            DifferenceRing ring = Rings.lower(Refusal.require(system.getRing()));
            Choices none = Choices.none(
                    Models.symbols(system.getRing(), SymbolKind.FUNCTION).size());
            return new LoweredSystem(
                    ring,
                    Rankings.standard(system.getRing()),
                    Map.of(),
                    Set.of(),
                    Map.of(),
                    List.of(),
                    none,
                    StandardBasis.DEFAULT_BOUND,
                    true);
        }
        List<SystemDeclaration> lineage = Models.lineage(system);
        if (lineage.size() > Models.MOST_GENERATIONS) {
            throw new Refusal(
                    Codes.LIMIT,
                    "This line of inheritance is beyond the limit of " + Models.MOST_GENERATIONS + " systems.",
                    system,
                    LdaPackage.Literals.SYSTEM_DECLARATION__PARENT);
        }
        if (system.equals(lineage.get(0).getParent())) {
            throw new Refusal(
                    Codes.CYCLE,
                    "System " + system.getName() + " extends itself, directly or through others.",
                    system,
                    LdaPackage.Literals.SYSTEM_DECLARATION__PARENT);
        }
        // The ancestors are lowered oldest first, so that a long line of them needs no deep recursion.
        lineage.subList(0, lineage.size() - 1).forEach(this::get);
        return get(Refusal.require(system.getParent())).orElseThrow(Refusal::silent);
    }

    private static Ranking ranking(SystemDeclaration system, DifferenceRing lowered) {
        RankingDeclaration ranking = Refusal.require(system.getRanking());
        RingDeclaration ring = Refusal.require(Models.ringAt(system));
        if (ranking.getRing() != null && !ring.equals(Refusal.require(ranking.getRing()))) {
            throw new Refusal(
                    Codes.RANKING,
                    "Ranking " + ranking.getName() + " is for ring "
                            + ranking.getRing().getName() + ", but this system is in ring " + ring.getName() + ".",
                    system,
                    LdaPackage.Literals.SYSTEM_DECLARATION__RANKING);
        }
        return Subgrids.ranking(Rankings.lower(ranking, ring), Rings.lower(ring), lowered);
    }

    /**
     * Lowers inherited text again, and reports an error in it at this system's settings. They must be the cause, since
     * the text was fine in the parent.
     */
    private static <T> T blamingSettings(SystemDeclaration system, Supplier<T> lowering) {
        try {
            return lowering.get();
        } catch (Refusal refusal) {
            Problem problem = refusal.problem();
            if (problem == null || EcoreUtil.isAncestor(system, problem.object())) {
                throw refusal;
            }
            throw new Refusal(
                    problem.code(),
                    "With the settings of " + system.getName() + ", line " + Syntax.line(problem.object()) + " fails. "
                            + problem.message(),
                    EcoreUtil2.typeSelect(system.getMembers(), Setting.class).get(0));
        }
    }
}
