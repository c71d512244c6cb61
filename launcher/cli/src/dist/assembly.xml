<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>distribution</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <files>
    <file>
      <source>../../LICENSE</source>
    </file>
    <file>
      <source>../../platform-bundles/kernel/src/schema/mod.schema.json</source>
    </file>
    <file>
      <source>src/dist/THIRD-PARTY.txt</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/dist/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>../../mod-bundles/trench-dist/target/game</directory>
      <outputDirectory>game</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../../mod-bundles/examples</directory>
      <outputDirectory>game/examples</outputDirectory>
      <includes>
        <include>reef-life/**</include>
        <include>pond/**</include>
        <include>horn/**</include>
      </includes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- The class path. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <excludes>
        <!-- Felix's build annotations, which nothing loads. -->
        <exclude>org.codehaus.mojo:animal-sniffer-annotations</exclude>
      </excludes>
    </dependencySet>
    <!-- The shell's bundles. -->
    <dependencySet>
      <outputDirectory>lib/shell</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <scope>compile</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <useStrictFiltering>true</useStrictFiltering>
      <includes>
        <include>dev.underway:underway-gogo-commands</include>
        <include>org.apache.felix:org.apache.felix.gogo.runtime</include>
        <include>org.apache.felix:org.apache.felix.gogo.command</include>
        <include>org.jline:jline</include>
        <include>org.fusesource.jansi:jansi</include>
      </includes>
    </dependencySet>
    <!-- Bundles that the command line adds when they are wanted. -->
    <dependencySet>
      <outputDirectory>lib/optional</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <scope>compile</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <useStrictFiltering>true</useStrictFiltering>
      <includes>
        <include>dev.underway:underway-ssh</include>
        <include>dev.underway:underway-fleet</include>
        <include>dev.underway:underway-monitor</include>
        <include>dev.underway:underway-repositories</include>
      </includes>
    </dependencySet>
    <!-- For this game and for others. -->
    <dependencySet>
      <outputDirectory>agent</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <scope>compile</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <useStrictFiltering>true</useStrictFiltering>
      <includes>
        <include>dev.underway:underway-agent</include>
      </includes>
    </dependencySet>
  </dependencySets>

  <componentDescriptors>
    <componentDescriptor>maven.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
