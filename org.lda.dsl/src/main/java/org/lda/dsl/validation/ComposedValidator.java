package org.lda.dsl.validation;

import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;

/** A group of checks that {@code LdaValidator} runs. */
abstract class ComposedValidator extends AbstractDeclarativeValidator {
    @SuppressWarnings("OverridesGuiceInjectableMethod") // Guice calls the override all the same.
    @Override
    public void register(EValidatorRegistrar registrar) {
        // LdaValidator already runs these checks. If they were registered here too, each would report twice.
    }
}
