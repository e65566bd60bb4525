<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 http://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>application</id>
  <files>
    <file>
      <source>src/dist/bin/tinct</source><outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode><lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/dist/bin/tinct.bat</source><outputDirectory>bin</outputDirectory>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>scripts/tinct-cluster-key</source><outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode><lineEnding>unix</lineEnding>
    </file>
    <file><source>scripts/tinct.sbatch</source><outputDirectory>scripts</outputDirectory></file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>lib</outputDirectory><destName>tinct.jar</destName>
    </file>
  </files>
  <fileSets>
    <fileSet><directory>src/dist/lib</directory><outputDirectory>lib</outputDirectory></fileSet>
    <fileSet>
      <directory>${project.basedir}</directory><outputDirectory/>
      <includes><include>README.md</include><include>docs/**</include><include>instances/*.*</include></includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <excludes><exclude>org.apache.ignite:ignite-core</exclude></excludes>
    </dependencySet>
    <dependencySet>
      <!-- Apart, so that a plain run has no Ignite on its class path. -->
      <outputDirectory>lib/cluster</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <includes><include>org.apache.ignite:ignite-core</include></includes>
    </dependencySet>
  </dependencySets>
</assembly>
