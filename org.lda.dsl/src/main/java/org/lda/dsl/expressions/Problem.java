package org.lda.dsl.expressions;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** An error or a warning that lowering has found, at an object of the model or at one of its features. */
public record Problem(
        boolean isError,
        String code,
        String message,
        EObject object,
        @Nullable EStructuralFeature feature) {
    public static Problem warning(String code, String message, EObject object) {
        return new Problem(false, code, message, object, null);
    }
}
