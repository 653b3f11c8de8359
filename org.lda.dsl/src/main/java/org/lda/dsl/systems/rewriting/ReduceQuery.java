package org.lda.dsl.systems.rewriting;

import java.util.List;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Bases;
import org.lda.dsl.answers.NormalForms;
import org.lda.dsl.printing.Printer;
import org.lda.dsl.systems.bases.LinearQuery;
import org.lda.dsl.systems.masters.Choices;
import org.lda.engine.algebra.DifferencePolynomial;
import org.lda.engine.algebra.Direction;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.LinearSystem;
import org.lda.engine.algebra.Shift;
import org.lda.engine.bases.affine.DifferenceSystem;
import org.lda.engine.bases.affine.Unit;
import org.lda.engine.bases.nonlinear.StandardBasis;
import org.lda.engine.involutive.Basis;
import org.lda.engine.quotient.Quotient;

/**
 * The command {@code reduce} by a linear system.
 *
 * @param operators the names of the shift operators in which to write certificates; empty if no certificates are wanted
 */
public record ReduceQuery(
        DifferenceSystem written, Choices choices, List<DifferencePolynomial> expressions, List<String> operators)
        implements LinearQuery {
    @Override
    public String name() {
        return "reduce";
    }

    @Override
    public LinearSystem system() {
        return written.linearised(expressions);
    }

    @Override
    public Printer printer() {
        return Printer.plain(system()).factoring();
    }

    @Override
    public Answer withoutSolution() {
        return NormalForms.ofZeros(expressions.size());
    }

    @Override
    public Answer answer(Basis basis, Bases bases) {
        Quotient quotient = choices.quotient(basis, bases.monitor());
        List<LinearPolynomial> linear = expressions.stream()
                .map(expression -> Unit.linear(expression, basis.system().ring()))
                .toList();
        List<Quotient.Reduction> reductions = new NormalFormComputation(bases, StandardBasis.DEFAULT_BOUND)
                .normalForms(written, choices.unknowns(), expressions).stream()
                        .map(form -> quotient.inMasters(
                                Unit.linear(form, basis.system().ring())))
                        .toList();
        NormalForms forms = new NormalForms(linear, reductions, quotient::vanishes);
        if (operators.isEmpty()) {
            return forms;
        }
        List<LinearPolynomial> consequences = IntStream.range(0, linear.size())
                .mapToObj(i -> linear.get(i)
                        .minus(forms.reductions().get(i).value())
                        .minus(forms.reductions().get(i).dropped()))
                .toList();
        return new CertifiedNormalForms(forms, written, certificates(consequences, bases), operators);
    }

    /**
     * Finds the certificates. A consequence that steps against the ring's direction is first shifted into the ring, and
     * its certificate is then shifted back.
     */
    private List<LinearPolynomial> certificates(List<LinearPolynomial> consequences, Bases bases) {
        List<Shift> shifts = IntStream.range(0, consequences.size())
                .mapToObj(i -> shiftInto(expressions.get(i), consequences.get(i)))
                .toList();
        List<LinearPolynomial> within = bases.of(written.tagged())
                .normalForms(
                        IntStream.range(0, shifts.size())
                                .mapToObj(i -> consequences.get(i).shifted(shifts.get(i)))
                                .toList(),
                        bases.monitor())
                .polynomials();
        return IntStream.range(0, shifts.size())
                .mapToObj(i -> within.get(i).shifted(shifts.get(i).negate()))
                .toList();
    }

    private Shift shiftInto(DifferencePolynomial expression, LinearPolynomial consequence) {
        Direction direction = written.ring().direction();
        return direction.decode(direction
                .encode(expression.shiftInto(written.ring()))
                .max(direction.encode(consequence.shiftInto(written.ring()))));
    }
}
