<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-x86_64</id>
  <componentDescriptors>
    <componentDescriptor>archives/common.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>target/workbenches/org.eclipse.swt.gtk.linux.x86_64</directory>
      <outputDirectory>eclipse</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
