<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lda.feature" label="LDA" version="${version}">
  <description>An editor for difference equations and Feynman integrals, with Gröbner bases and reductions inline.</description>
  <plugin id="org.lda.dsl.ui" version="${version}" unpack="false"/>
</feature>
