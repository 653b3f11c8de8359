<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.eclipse.core.runtime.applications" id="org.lda.tests.app">
    <application thread="main">
      <run class="org.lda.tests.workbench.TestApplication"/>
    </application>
  </extension>
</fragment>
