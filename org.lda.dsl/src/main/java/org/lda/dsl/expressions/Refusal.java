package org.lda.dsl.expressions;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * Ends the lowering of a piece of a file that has no meaning, and carries the error to report. {@link Problems} catches
 * it.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Problem problem;

    private Refusal(@Nullable Problem problem) {
        super(problem == null ? null : problem.message(), null, false, false);
        this.problem = problem;
    }

    public Refusal(String code, String message, EObject object) {
        this(new Problem(true, code, message, object, null));
    }

    public Refusal(String code, String message, EObject object, EStructuralFeature feature) {
        this(new Problem(true, code, message, object, feature));
    }

    /**
     * Returns a refusal without a message, for a cause that has its own diagnostic, such as a syntax error or an
     * unknown name.
     */
    public static Refusal silent() {
        return new Refusal(null);
    }

    /** Refuses silently if a part of the model is missing or unresolved. */
    public static <T> T require(@Nullable T part) {
        if (part == null || (part instanceof EObject object && object.eIsProxy())) {
            throw silent();
        }
        return part;
    }

    @Nullable
    public Problem problem() {
        return problem;
    }
}
