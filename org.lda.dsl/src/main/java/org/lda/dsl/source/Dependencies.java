package org.lda.dsl.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lda.dsl.lda.Model;
import org.lda.dsl.lda.Statement;
import org.lda.dsl.model.Syntax;
import org.lda.dsl.text.Diagnostic;

/** Which statements of a file refer to which. */
final class Dependencies {
    private final NavigableMap<Integer, Statement> byStart = new TreeMap<>();
    private final Map<Statement, Set<Statement>> users = new HashMap<>();
    private final List<Statement> withUnknownNames = new ArrayList<>();

    Dependencies(Model model) {
        for (Statement statement : model.getStatements()) {
            byStart.put(Syntax.range(statement).start(), statement);
            addReferences(statement, statement);
            statement.eAllContents().forEachRemaining(part -> addReferences(statement, part));
        }
    }

    private void addReferences(Statement user, EObject part) {
        for (EObject target : part.eCrossReferences()) {
            if (target.eIsProxy()) {
                withUnknownNames.add(user);
            } else {
                Statement used = EcoreUtil2.getContainerOfType(target, Statement.class);
                if (used != null) {
                    users.computeIfAbsent(used, key -> new LinkedHashSet<>()).add(user);
                }
            }
        }
    }

    /** The statement in which a diagnostic starts. */
    Optional<Statement> holding(Diagnostic diagnostic) {
        int offset = diagnostic.range().start();
        return Optional.ofNullable(byStart.floorEntry(offset))
                .map(Map.Entry::getValue)
                .filter(statement -> Syntax.range(statement).touches(offset));
    }

    List<Statement> withUnknownNames() {
        return withUnknownNames;
    }

    /** Enters an error for a statement and for all that use it, directly or not, unless they have one already. */
    void spread(Statement faulty, Diagnostic error, Map<Statement, Diagnostic> errors) {
        Deque<Statement> pending = new ArrayDeque<>(List.of(faulty));
        while (!pending.isEmpty()) {
            Statement next = pending.pop();
            if (errors.putIfAbsent(next, error) == null) {
                pending.addAll(users.getOrDefault(next, new LinkedHashSet<>()));
            }
        }
    }
}
