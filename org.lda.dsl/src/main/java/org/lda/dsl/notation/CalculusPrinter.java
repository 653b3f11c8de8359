package org.lda.dsl.notation;

import java.util.List;
import org.lda.engine.algebra.Coefficient;
import org.lda.engine.algebra.LinearPolynomial;

/** Writes series, derivatives and shifts of the dimension. */
public final class CalculusPrinter {
    private final Printer printer;
    private final Notation notation;

    public CalculusPrinter(Printer printer) {
        this.printer = printer;
        notation = printer.notation();
    }

    public String name(String name) {
        return notation.name(name);
    }

    /** Each operand times the sum of its terms, which stay apart. */
    public String combination(List<String> operands, List<List<Coefficient>> terms) {
        SumBuilder sum = new SumBuilder(notation);
        for (int i = 0; i < operands.size(); i++) {
            if (terms.get(i).size() == 1) {
                printer.addTerm(sum, terms.get(i).get(0), List.of(operands.get(i)));
            } else if (!terms.get(i).isEmpty()) {
                sum.add(false, notation.product(List.of(notation.group(printer.sum(terms.get(i))), operands.get(i))));
            }
        }
        return sum.toString();
    }

    public String derivative(String formula, String variable) {
        return notation.derivativeOf(formula, variable);
    }

    public String atLowerDimension(LinearPolynomial combination) {
        String formula = printer.linear(combination);
        return (combination.terms().size() > 1 ? notation.group(formula) : formula) + notation.words("at")
                + notation.name("d") + " - 2";
    }
}
