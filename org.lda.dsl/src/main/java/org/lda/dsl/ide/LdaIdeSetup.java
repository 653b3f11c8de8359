package org.lda.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.lda.dsl.LdaRuntimeModule;
import org.lda.dsl.LdaStandaloneSetup;

/** The language together with its editor services. */
public class LdaIdeSetup extends LdaStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new LdaRuntimeModule(), new LdaIdeModule()));
    }
}
