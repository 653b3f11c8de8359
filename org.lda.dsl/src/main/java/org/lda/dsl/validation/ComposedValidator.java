package org.lda.dsl.validation;

import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;

/** A group of checks that {@code LdaValidator} runs. */
abstract class ComposedValidator extends AbstractDeclarativeValidator {
    @SuppressWarnings("OverridesGuiceInjectableMethod") // Guice calls the override all the same.
    @Override
    public void register(EValidatorRegistrar registrar) {
        // Registered on its own as well, each check would report twice.
    }
}
