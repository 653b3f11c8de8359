package org.lda.dsl.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Model;
import org.lda.dsl.lda.Symbol;

/** The functions that sequences can use without declaring them. A name that a ring declares hides one of these. */
public enum Builtin {
    SUM("term", "k", "from", "to"),
    BINOMIAL("n", "k"),
    FACTORIAL("n"),
    POCHHAMMER("a", "n"),
    QBINOMIAL("n", "k", "q"),
    QPOCHHAMMER("a", "q", "n");

    private final String arguments;

    Builtin(String... arguments) {
        this.arguments = String.join(", ", arguments);
    }

    public static Optional<Builtin> of(@Nullable Symbol symbol) {
        return Optional.ofNullable(symbol)
                .filter(each -> each.eContainer() instanceof Model)
                .map(each -> valueOf(each.getName().toUpperCase(Locale.ROOT)));
    }

    public static boolean isSum(EObject object) {
        return object instanceof Call call && of(call.getFunction()).equals(Optional.of(SUM));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<String> arguments() {
        return List.of(arguments.split(", ", -1));
    }

    /** Returns the function with its arguments, such as "binomial(n, k)". */
    public String signature() {
        return word() + "(" + arguments + ")";
    }
}
