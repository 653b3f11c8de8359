package org.lda.dsl.scoping;

import com.google.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.lda.dsl.lda.Declaration;
import org.lda.dsl.lda.FamilyDeclaration;
import org.lda.dsl.lda.JointCommand;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.Model;
import org.lda.dsl.lda.ReducingCommand;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.lda.Symbol;
import org.lda.dsl.lda.SystemDeclaration;
import org.lda.dsl.lda.Vanishing;
import org.lda.dsl.model.Models;
import org.lda.dsl.model.Sequences;

/** Declarations are visible in their whole file, and a ring's symbols wherever that ring applies. */
public class LdaScopeProvider extends AbstractLdaScopeProvider {
    private final IResourceScopeCache cache;

    @Inject
    LdaScopeProvider(IResourceScopeCache cache) {
        this.cache = cache;
    }

    @Override
    public IScope getScope(EObject context, EReference reference) {
        EClass type = reference.getEReferenceType();
        if (reference.equals(LdaPackage.Literals.SEQUENCE_COMMAND__HOME)) {
            return Scopes.scopeFor(
                    named(context, SystemDeclaration.class), Scopes.scopeFor(named(context, RingDeclaration.class)));
        }
        if (!type.equals(LdaPackage.Literals.SYMBOL)) {
            return cached(
                    type,
                    context,
                    () -> Models.statements(context, Declaration.class).stream()
                            .filter(declaration -> type.isInstance(declaration) && declaration.getName() != null)
                            .toList());
        }
        RingDeclaration ring = Models.ringAt(context);
        IScope symbols = ring == null ? IScope.NULLSCOPE : cached(ring, context, () -> Models.symbols(ring));
        JointCommand command = EcoreUtil2.getContainerOfType(context, JointCommand.class);
        if (command != null
                && ring != null
                && (!command.getOthers().isEmpty()
                        || (command instanceof ReducingCommand reducing && reducing.getPoint() != null))) {
            // If two families declare the same name, the scope keeps the first.
            return cached(
                    command,
                    context,
                    () -> Stream.concat(Models.symbols(ring).stream(), Models.furtherSymbols(command).stream())
                            .toList());
        }
        Vanishing vanishing = EcoreUtil2.getContainerOfType(context, Vanishing.class);
        if (vanishing != null || ring == null || ring instanceof FamilyDeclaration) {
            return vanishing == null ? symbols : Scopes.scopeFor(vanishing.getVariables(), symbols);
        }
        return withSequences(context, reference, ring, symbols);
    }

    /** A ring's names hide the built-in functions, and the variable of a sum hides a ring's name. */
    private IScope withSequences(EObject context, EReference reference, RingDeclaration ring, IScope symbols) {
        if (reference.equals(LdaPackage.Literals.CALL__FUNCTION)) {
            Model model = (Model) EcoreUtil2.getRootContainer(context);
            return cached(
                    List.of(ring, model),
                    context,
                    () -> Stream.concat(
                                    Models.symbols(ring).stream(),
                                    model.getBuiltins().stream()
                                            .filter(builtin ->
                                                    symbols.getSingleElement(QualifiedName.create(builtin.getName()))
                                                            == null))
                            .toList());
        }
        List<Symbol> variables = Sequences.variablesAt(context);
        return variables.isEmpty() ? symbols : Scopes.scopeFor(variables, symbols);
    }

    private static <T extends Declaration> List<T> named(EObject context, Class<T> type) {
        return Models.statements(context, type).stream()
                .filter(declaration -> declaration.getName() != null)
                .toList();
    }

    private IScope cached(Object key, EObject context, Supplier<List<? extends EObject>> members) {
        return cache.get(
                List.of(LdaScopeProvider.class, key),
                context.eResource(),
                () -> MapBasedScope.createScope(IScope.NULLSCOPE, Scopes.scopedElementsFor(members.get())));
    }
}
