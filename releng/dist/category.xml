<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="lda" label="LDA"/>
  <feature id="org.lda.feature" version="${version}">
    <category name="lda"/>
  </feature>
</site>
