package org.lda.dsl;

/** Registers the language with EMF, without Eclipse's extension registry. */
public class LdaStandaloneSetup extends LdaStandaloneSetupGenerated {}
