package org.lda.dsl.validation;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.jspecify.annotations.Nullable;
import org.lda.dsl.lda.Call;
import org.lda.dsl.lda.Expansion;
import org.lda.dsl.lda.LdaPackage;
import org.lda.dsl.lda.PointValue;
import org.lda.dsl.lda.RingDeclaration;
import org.lda.dsl.model.Models;
import org.lda.dsl.text.Codes;

/** Says which name is unknown, and where it should have been declared. */
public class UnknownNameMessages extends LinkingDiagnosticMessageProvider {
    /** The most unknown names that are reported. Xtext takes quadratic time over them, and nobody reads more. */
    private static final int MOST_REPORTED = 1_000;

    @Override
    public @Nullable DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        if (context.getContext().eResource().getErrors().size() >= MOST_REPORTED) {
            return null;
        }
        EClass type = context.getReference().getEReferenceType();
        String name = context.getLinkText();
        if (!type.equals(LdaPackage.Literals.SYMBOL)) {
            String kind = type.equals(LdaPackage.Literals.DECLARATION)
                    ? "system or ring"
                    : type.equals(LdaPackage.Literals.RING_DECLARATION)
                            ? "ring"
                            : type.equals(LdaPackage.Literals.RANKING_DECLARATION)
                                    ? "ranking"
                                    : type.equals(LdaPackage.Literals.PDE_DECLARATION) ? "pde" : "system";
            if (kind.equals("ranking") && name.matches("lex|degrevlex")) {
                return error("Unknown ranking '" + name + "'. Declare one, as in 'ranking K = " + name
                        + ";', and write 'ranked by K'.");
            }
            return error("Unknown " + kind + " '" + name + "': this file declares no " + kind + " of that name.");
        }
        RingDeclaration ring = Models.ringAt(context.getContext());
        if (ring == null) {
            // The missing ring has its own error; one for each name would bury it.
            return null;
        }
        String kind = context.getContext() instanceof Call ? "function" : "name";
        return error("Unknown " + kind + " '" + name + "': " + Models.title(ring) + " does not declare it."
                + advice(context.getContext(), name));
    }

    private static String advice(EObject place, String name) {
        if (place instanceof Expansion) {
            return " Say what it is, as in 'at d = 4 - 2*" + name + " to order 1 in " + name + "'.";
        }
        return EcoreUtil2.getContainerOfType(place, PointValue.class) == null
                ? ""
                : " To change variables, write the family's 'kinematics' in " + name + ".";
    }

    private static DiagnosticMessage error(String message) {
        return new DiagnosticMessage(message, Severity.ERROR, Codes.UNKNOWN_NAME);
    }
}
