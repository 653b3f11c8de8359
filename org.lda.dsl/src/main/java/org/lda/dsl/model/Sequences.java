package org.lda.dsl.model;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Equation;
import org.lda.dsl.lda.Expression;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.LdaFactory;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.Model;
import org.lda.dsl.lda.Power;
import org.lda.dsl.lda.Reference;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SymbolKind;
import org.lda.dsl.lda.SystemDeclaration;

/** Recognises the parts of a parsed file that concern sequences: sums, built-in functions and initial values. */
public final class Sequences {
    private Sequences() {}

    /** Adds the built-in functions, and a variable to each call that may turn out to be a sum. */
    static void addImplied(Model model) {
        Arrays.stream(Builtin.values()).forEach(builtin -> model.getBuiltins().add(symbol(builtin.word())));
        if (NodeModelUtils.getNode(model).getRootNode().getText().contains(Builtin.SUM.word())) {
            for (Call call : EcoreUtil2.getAllContentsOfType(model, Call.class)) {
                if (call.getArguments().size() > 1
                        && call.getArguments().get(1) instanceof Reference variable
                        && NodeModelUtils.findNodesForFeature(call, LdaPackage.Literals.CALL__FUNCTION).stream()
                                .map(NodeModelUtils::getTokenText)
                                .anyMatch(Builtin.SUM.word()::equals)) {
                    call.setVariable(symbol(Syntax.text(variable)));
                }
            }
        }
    }

    private static Symbol symbol(String name) {
        Symbol symbol = LdaFactory.eINSTANCE.createSymbol();
        symbol.setName(name);
        return symbol;
    }

    /** Returns the variables of the sums in whose summands an object stands, the innermost first. */
    public static List<Symbol> variablesAt(EObject object) {
        List<Symbol> variables = new ArrayList<>();
        for (EObject inner = object; inner instanceof Expression; inner = inner.eContainer()) {
            if (inner.eContainer() instanceof Call call
                    && call.getVariable() != null
                    && call.getArguments().indexOf(inner) < 2
                    && Builtin.isSum(call)) {
                variables.add(call.getVariable());
            }
        }
        return variables;
    }

    /** Returns everything of the given type within an object, the object itself included. */
    public static <T> Stream<T> within(EObject object, Class<T> type) {
        return Stream.concat(Stream.of(object), Streams.stream(object.eAllContents()))
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Tells whether a symbol runs through the integers, as an index and the variable of a sum do. */
    public static boolean isInteger(@Nullable Symbol symbol) {
        return symbol != null && (Models.kindOf(symbol) == SymbolKind.INDEX || symbol.eContainer() instanceof Call);
    }

    public static boolean varies(EObject object) {
        return within(object, Reference.class).anyMatch(reference -> isInteger(reference.getSymbol()));
    }

    public static boolean isFunctionValue(Call call) {
        return call.getFunction() != null && Models.isFunction(call.getFunction());
    }

    /** Tells whether the object holds a function with a number as an argument, as in f(0) or f(n, 0). */
    public static boolean hasFixedArgument(EObject object) {
        return within(object, Call.class)
                .filter(Sequences::isFunctionValue)
                .anyMatch(call -> call.getPowers() != null
                        || call.getArguments().stream()
                                .anyMatch(argument -> within(argument, Reference.class)
                                        .findAny()
                                        .isEmpty()));
    }

    /** Tells whether the object holds a built-in function, or an index in an exponent. */
    public static boolean isBeyondRational(EObject object) {
        return within(object, Expression.class)
                .anyMatch(part -> part instanceof Call call
                        ? Builtin.of(call.getFunction()).isPresent()
                        : part instanceof Power power && power.getExponent() != null && varies(power.getExponent()));
    }

    /**
     * Tells whether the object has a meaning only for sequences. A family's integrals have numbers as arguments, but do
     * not count.
     */
    public static boolean isSpecial(EObject object) {
        return !(Models.ringAt(object) instanceof FamilyDeclaration)
                && (hasFixedArgument(object) || isBeyondRational(object));
    }

    /** Returns a system's equations, the inherited ones first. */
    public static List<Equation> equations(SystemDeclaration system) {
        return Models.lineage(system).stream()
                .flatMap(each -> EcoreUtil2.typeSelect(each.getMembers(), Equation.class).stream())
                .toList();
    }
}
