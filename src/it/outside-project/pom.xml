<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>outside</groupId>
  <artifactId>outside-project</artifactId>
  <version>1</version>
  <description>A user's project, which knows Tinct only as an installed jar</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tinct.version>0.1.0</tinct.version>
  </properties>

  <dependencies>
    <dependency><groupId>dev.tinct</groupId><artifactId>tinct</artifactId><version>${tinct.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>pricer-only</id>
      <dependencies>
        <dependency>
          <groupId>dev.tinct</groupId><artifactId>tinct</artifactId><version>${tinct.version}</version>
          <exclusions>
            <exclusion><groupId>com.google.ortools</groupId><artifactId>*</artifactId></exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
