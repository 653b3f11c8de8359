package org.lda.dsl.systems;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lda.dsl.answers.Assuming;
import org.lda.dsl.answers.Query;
import org.lda.dsl.expressions.Divided;
import org.lda.dsl.expressions.Problems;
import org.lda.dsl.expressions.Refusal;
import org.lda.dsl.lda.BasisCommand;
import org.lda.dsl.lda.Command;
import org.lda.dsl.lda.CompatibilityCommand;
import org.lda.dsl.lda.ExpandCommand;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyCommand;
import org.lda.dsl.lda.GeneratingCommand;
import org.lda.dsl.lda.HilbertCommand;
import org.lda.dsl.lda.LeadingCommand;
import org.lda.dsl.lda.MastersCommand;
import org.lda.dsl.lda.OperatorsCommand;
import org.lda.dsl.lda.ReduceCommand;
import org.lda.dsl.lda.RelationsCommand;
import org.lda.dsl.lda.StandardBasisCommand;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.TableCommand;
import org.lda.dsl.model.Models;
import org.lda.dsl.systems.bases.BasisQuery;
import org.lda.dsl.systems.bases.CompatibilityQuery;
import org.lda.dsl.systems.bases.StandardBasisQuery;
import org.lda.dsl.systems.bases.TableQuery;
import org.lda.dsl.systems.masters.GeneratingQuery;
import org.lda.dsl.systems.masters.HilbertQuery;
import org.lda.dsl.systems.masters.MastersQuery;
import org.lda.dsl.systems.masters.RelationsQuery;
import org.lda.dsl.systems.rewriting.NormalFormComputation;
import org.lda.dsl.systems.rewriting.OperatorsQuery;
import org.lda.dsl.systems.rewriting.ReduceQuery;
import org.lda.dsl.systems.rewriting.RemainderQuery;
import org.lda.dsl.systems.rewriting.RewriteQuery;
import org.lda.dsl.text.Codes;
import org.lda.engine.algebra.DifferenceFraction;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.nonlinear.Localisation;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.involutive.Division;

/** Lowers the commands on one system. */
public final class SystemQueries extends CommandLowering {
    public SystemQueries(Command command, LoweredSystem system, Problems problems) {
        super(command, system, problems);
    }

    @Override
    public Query caseBasisCommand(BasisCommand asked) {
        return new BasisQuery(
                linear(),
                asked.isJanet()
                        ? BasisQuery.Kind.JANET
                        : asked.isGroebner() ? BasisQuery.Kind.GROEBNER : BasisQuery.Kind.JANET_LIKE);
    }

    @Override
    public Query caseTableCommand(TableCommand asked) {
        return new TableQuery(linear(), asked.isJanet() ? Division.JANET : Division.JANET_LIKE, operators());
    }

    @Override
    public Query caseMastersCommand(MastersCommand asked) {
        return MastersQuery.all(linear(), system.choices());
    }

    @Override
    public Query caseGeneratingCommand(GeneratingCommand asked) {
        return new GeneratingQuery(linear(), system.choices());
    }

    @Override
    public Query caseHilbertCommand(HilbertCommand asked) {
        HilbertQuery.Kind kind = asked.isDimension()
                ? HilbertQuery.Kind.DIMENSION
                : asked.isSeries()
                        ? HilbertQuery.Kind.SERIES
                        : asked.isPolynomial() ? HilbertQuery.Kind.POLYNOMIAL : HilbertQuery.Kind.FUNCTION;
        return new HilbertQuery(linear(), system.choices().unknowns(), kind);
    }

    @Override
    public Query caseCompatibilityCommand(CompatibilityCommand asked) {
        return new CompatibilityQuery(linear(), system.choices().unknowns());
    }

    @Override
    public Query caseRelationsCommand(RelationsCommand asked) {
        return new RelationsQuery(
                whole().ring(), system.ranking(), system.choices().patterns());
    }

    @Override
    public Query caseOperatorsCommand(OperatorsCommand asked) {
        return new OperatorsQuery(affine(), system.choices().patterns(), operators());
    }

    @Override
    public Query caseLeadingCommand(LeadingCommand asked) {
        return assuming(new RewriteQuery(
                "leading terms",
                whole(),
                whole().equations().stream()
                        .map(this::leadingTerm)
                        .map(term -> DifferenceFraction.of(term, system.ring()))
                        .toList()));
    }

    @Override
    public Query caseExpandCommand(ExpandCommand asked) {
        List<Divided> values = values(asked.getExpressions());
        RewriteQuery query =
                new RewriteQuery("expand", whole(), values.isEmpty() ? system.fractions() : Divided.values(values));
        return values.isEmpty() ? assuming(query) : Assuming.of(query, system.ring(), Divided.divisors(values));
    }

    @Override
    public Query caseStandardBasisCommand(StandardBasisCommand asked) {
        return assuming(new StandardBasisQuery(new Localisation(oneSided(), system.divisors()), system.bound()));
    }

    @Override
    public Query caseReduceCommand(ReduceCommand asked) {
        List<Divided> written = problems.each(asked.getExpressions(), this::reducible);
        List<DifferencePolynomial> expressions =
                written.stream().map(each -> each.value().numerator()).toList();
        List<DifferencePolynomial> divisors = Stream.concat(
                        system.divisors().stream(), Divided.divisors(written).stream())
                .toList();
        if (whole().isAffine()
                && divisors.isEmpty()
                && expressions.stream().allMatch(expression -> expression.degree() <= 1)) {
            return new ReduceQuery(
                    affine(), system.choices(), expressions, asked.isCertified() ? operators() : List.of());
        }
        if (asked.isCertified()
                || !system.choices().patterns().isEmpty()
                || !system.choices().preferred().isEmpty()) {
            throw new Refusal(
                    Codes.NONLINEAR,
                    (asked.isCertified() ? "A certificate is" : "'vanish' and 'prefer' are")
                            + " for linear systems and expressions, but this reduction is nonlinear.",
                    asked);
        }
        return Assuming.of(
                new RemainderQuery(
                        new Localisation(oneSided(), system.divisors()),
                        system.choices().unknowns(),
                        system.bound(),
                        Divided.values(written)),
                system.ring(),
                divisors);
    }

    @Override
    public Query caseFamilyCommand(FamilyCommand asked) {
        throw new Refusal(
                Codes.MISPLACED,
                "This command is for a family, and " + asked.getSystem().getName() + " is a system.",
                asked);
    }

    private DifferencePolynomial leadingTerm(DifferencePolynomial equation) {
        return new DifferencePolynomial(StandardBasis.descending(equation, system.ranking()).stream()
                .limit(1)
                .collect(Collectors.toMap(product -> product, equation::coefficient)));
    }

    /**
     * Evaluates an expression to reduce. It refuses one that plainly has no normal form; for most such expressions,
     * only the basis can tell.
     */
    private Divided reducible(Expression expression) {
        Divided written = system.evaluator().factoredFraction(expression);
        DifferencePolynomial value = written.value().numerator();
        if (system.isWhole() && !system.divisors().isEmpty() && system.ring().direction() != Direction.BOTH) {
            Stream.of(value, written.value().denominator())
                    .flatMap(part -> NormalFormComputation.outside(whole(), Integer.MAX_VALUE, part).stream())
                    .findFirst()
                    .ifPresent(outside -> {
                        throw new Refusal(
                                Codes.BACKWARD_SHIFT,
                                system.printer().monomial(outside).text()
                                        + " steps against the ring's direction, which a system that divides by functions does not allow. Shift the whole expression.",
                                expression);
                    });
        }
        if (!system.isWhole() || value.degree() > 1) {
            return written;
        }
        for (Monomial outside :
                NormalFormComputation.outside(whole(), system.choices().unknowns(), value)) {
            if (whole().equations().stream()
                    .flatMap(equation -> equation.monomials().stream())
                    .noneMatch(monomial -> monomial.function() == outside.function())) {
                throw new Refusal(
                        Codes.BACKWARD_SHIFT,
                        NormalFormComputation.refusal(whole(), outside, "no equation holds its function"),
                        expression);
            }
        }
        return written;
    }

    private List<String> operators() {
        return Models.names(ring, SymbolKind.OPERATOR);
    }

    private LinearSystem linear() {
        return affine().linearised();
    }
}
