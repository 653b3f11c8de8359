<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cli</id>
  <componentDescriptors>
    <componentDescriptor>archives/common.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
