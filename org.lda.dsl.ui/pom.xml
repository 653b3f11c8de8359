<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lda</groupId>
    <artifactId>lda-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>org.lda.dsl.ui</artifactId>
  <packaging>bundle</packaging>

  <dependencies>
    <dependency>
      <groupId>org.lda</groupId>
      <artifactId>org.lda.dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.scilab.forge</groupId>
      <artifactId>jlatexmath</artifactId>
      <version>1.0.7</version>
    </dependency>
    <dependency>
      <groupId>org.lda</groupId>
      <artifactId>org.lda.releng</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>plugin.xml</exclude>
        </excludes>
      </resource>
      <!-- The About dialog names the version. -->
      <resource>
        <directory>src/main/resources</directory>
        <includes>
          <include>plugin.xml</include>
        </includes>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>../examples</directory>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <extensions>true</extensions>
        <configuration>
          <instructions>
            <Bundle-SymbolicName>org.lda.dsl.ui;singleton:=true</Bundle-SymbolicName>
            <Bundle-Name>LDA editor</Bundle-Name>
            <Bundle-Version>${project.version}</Bundle-Version>
            <Bundle-Activator>org.lda.dsl.ui.LdaPlugin</Bundle-Activator>
            <Bundle-ActivationPolicy>lazy</Bundle-ActivationPolicy>
            <Bundle-RequiredExecutionEnvironment>JavaSE-17</Bundle-RequiredExecutionEnvironment>
            <_noee>true</_noee>
            <Require-Bundle>
              org.eclipse.core.runtime;bundle-version="3.31.0", org.eclipse.core.resources,
              org.eclipse.core.filebuffers, org.eclipse.core.filesystem, org.eclipse.core.expressions,
              org.eclipse.jface.text, org.eclipse.ui,
              org.eclipse.ui.ide, org.eclipse.ui.views, org.eclipse.ui.editors, org.eclipse.ui.genericeditor,
              org.eclipse.ui.workbench.texteditor
            </Require-Bundle>
            <!-- Every library is private to the bundle, EMF included, so another Xtext in the IDE cannot clash. -->
            <Import-Package>!*</Import-Package>
            <Export-Package>!*</Export-Package>
            <Private-Package>org.lda.dsl.ui.*</Private-Package>
            <Embed-Dependency>*;scope=compile|runtime;groupId=!org.eclipse.platform|org.osgi</Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Embed-Directory>lib</Embed-Directory>
            <_removeheaders>Embed*,Private-Package,Include-Resource</_removeheaders>
          </instructions>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>workbench</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-cp</argument>
                <argument>../releng/target/classes</argument>
                <argument>org.lda.releng.Workbench</argument>
                <argument>target/eclipse</argument>
                <argument>../releng/target/platform.classpath</argument>
                <argument>target/org.lda.dsl.ui.jar</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
