package org.lda.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.lda.dsl.LdaRuntimeModule;
import org.lda.dsl.LdaStandaloneSetup;
import org.lda.dsl.services.LdaGrammarAccess;
import org.lda.dsl.source.Language;

/** Sets up the language with Xtext's editor services, which share the grammar with which files are parsed. */
public class LdaIdeSetup extends LdaStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(
                new LdaRuntimeModule(),
                new LdaIdeModule(),
                binder -> binder.bind(LdaGrammarAccess.class).toInstance(Language.service(LdaGrammarAccess.class))));
    }
}
