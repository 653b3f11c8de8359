package org.lda.dsl.readback;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.Optional;

/** The syntax in which a formula is read: LDA's own, or that of a program for which it exports. */
public enum Dialect {
    LDA(""),
    LATEX(""),
    FORM("rat:/ diff:diff And:& Or:| Lt:< Le:<= Eq:= Ne:!= Ge:>= Gt:>"),
    MAPLE("diff:diff And:& Or:| Sum:sum binomial:binomial factorial:factorial pochhammer:pochhammer"
            + " QDifferenceEquations:-QBinomial:qbinomial QDifferenceEquations:-QPochhammer:qpochhammer"
            + " floor:first ceil:first max:first piecewise:last"),
    MATHEMATICA("D:diff And:& Or:| Sum:sum Binomial:binomial Factorial:factorial Pochhammer:pochhammer"
            + " QBinomial:qbinomial QPochhammer:qpochhammer Floor:first Ceiling:first Max:first Piecewise:first"),
    SYMPY("sympy.Derivative:diff sympy.And:& sympy.Or:| sympy.Lt:< sympy.Le:<= sympy.Eq:= sympy.Ne:!= sympy.Ge:>="
            + " sympy.Gt:> sympy.Add:| sympy.Mul:& sympy.Integer:first sympy.Sum:sum"
            + " sympy.binomial:binomial sympy.factorial:factorial sympy.rf:pochhammer sympy.floor:first"
            + " sympy.ceiling:first sympy.Max:first");

    /**
     * Maps each of the program's functions to what it does: the sign of an operation, LDA's name for the function, or
     * "first" or "last" if it counts as that argument. The last kind are guards, such as the floor of a sum's bound,
     * which only make the program follow LDA's definitions.
     */
    private final ImmutableMap<String, String> functions;

    Dialect(String table) {
        functions = Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(table)
                .collect(ImmutableMap.toImmutableMap(
                        entry -> entry.substring(0, entry.lastIndexOf(':')),
                        entry -> entry.substring(entry.lastIndexOf(':') + 1)));
    }

    Optional<String> function(String name) {
        return Optional.ofNullable(functions.get(name));
    }
}
