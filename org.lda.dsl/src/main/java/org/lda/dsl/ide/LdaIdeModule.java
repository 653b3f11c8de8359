package org.lda.dsl.ide;

/** The editor services in which LDA departs from Xtext's defaults. */
public class LdaIdeModule extends AbstractLdaIdeModule {}
