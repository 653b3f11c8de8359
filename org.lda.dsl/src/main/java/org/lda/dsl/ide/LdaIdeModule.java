package org.lda.dsl.ide;

/** The place to bind editor services that differ from Xtext's defaults. At present there are none. */
public class LdaIdeModule extends AbstractLdaIdeModule {}
