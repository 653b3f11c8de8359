package org.lda.dsl.systems.rewriting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lda.dsl.answers.Answer;
import org.lda.dsl.answers.Display;
import org.lda.dsl.answers.NormalForms;
import org.lda.dsl.formula.Formula;
import org.lda.dsl.printing.OperatorPrinter;
import org.lda.dsl.printing.Printer;
import org.lda.engine.algebra.LinearPolynomial;
import org.lda.engine.algebra.Monomial;
import org.lda.engine.bases.affine.DifferenceSystem;

/**
 * Normal forms with their certificates. A certificate is a list of operators that combine the equations into the
 * difference between an expression and its normal form.
 *
 * @param certificates linear polynomials in the tags of {@link DifferenceSystem#tagged}, each of which stands for an
 *     equation
 */
record CertifiedNormalForms(
        NormalForms forms, DifferenceSystem system, List<LinearPolynomial> certificates, List<String> operators)
        implements Answer {
    CertifiedNormalForms {
        if (certificates.stream()
                .flatMap(each -> each.terms().keySet().stream())
                .anyMatch(monomial -> monomial.function() < system.tag(0))) {
            throw new IllegalStateException("A normal form does not follow from the equations.");
        }
    }

    @Override
    public Map<String, Object> fields(Printer printer) {
        return Answer.with(
                Answer.with(forms.fields(printer), "equations", printer.polynomials(system.equations())),
                "certificates",
                certificates.stream()
                        .map(certificate -> row(certificate, printer))
                        .toList());
    }

    @Override
    public List<Formula> values(Printer printer) {
        return forms.values(printer);
    }

    @Override
    public Set<Monomial> dropped() {
        return forms.dropped();
    }

    @Override
    public Display display(Printer printer) {
        List<Display.Entry> entries = new ArrayList<>(forms.display(printer).entries());
        List<Formula> equations = printer.polynomials(system.equations());
        for (int i = 0; i < entries.size(); i++) {
            List<Formula> row = row(certificates.get(i), printer);
            List<Display.Note> notes = new ArrayList<>(entries.get(i).notes());
            for (int equation = 0; equation < row.size(); equation++) {
                if (!row.get(equation).text().equals("0")) {
                    notes.add(new Display.Note(
                            "from equation " + (equation + 1),
                            List.of(OperatorPrinter.application(row.get(equation), equations.get(equation))),
                            Display.Weight.NORMAL));
                }
            }
            entries.set(i, new Display.Entry(entries.get(i).formula(), notes));
        }
        return Display.of("", entries);
    }

    @Override
    public List<Formula> subjects(Printer printer) {
        return forms.subjects(printer);
    }

    private List<Formula> row(LinearPolynomial certificate, Printer printer) {
        return IntStream.range(0, system.equations().size())
                .mapToObj(equation -> printer.operators(operators).on(system.tag(equation), certificate))
                .toList();
    }
}
