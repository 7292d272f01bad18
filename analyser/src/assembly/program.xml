<?xml version="1.0" encoding="UTF-8"?>
<!-- What it takes to run: shared by the archive and by the launcher at the top of the sources. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>src/dist/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>../test-data</directory>
      <outputDirectory>samples</outputDirectory>
      <includes><include>*.stp</include></includes>
    </fileSet>
    <fileSet>
      <directory>target/unsigned</directory>
      <outputDirectory>lib</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>target/daemon</directory>
      <outputDirectory>lib</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>${artifact.groupId}.${artifact.artifactId}${dashClassifier?}.jar</outputFileNameMapping>
      <excludes><exclude>org.eclipse.collections:*</exclude></excludes>
    </dependencySet>
  </dependencySets>
</component>
