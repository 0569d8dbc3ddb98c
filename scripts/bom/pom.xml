<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- The root pom inherits from this one, so that importing it pins Axle's modules and nothing else. -->
  <groupId>dev.axle</groupId>
  <artifactId>axle-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Axle BOM</name>
  <description>The versions of Axle's modules.</description>
  <url>https://axle.dev</url>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <name>The Axle maintainers</name>
    </developer>
  </developers>

  <scm>
    <url>https://axle.dev/source</url>
    <connection>scm:git:https://axle.dev/source</connection>
  </scm>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.axle</groupId>
        <artifactId>jni-bindings</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.axle</groupId>
        <artifactId>ax-model</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.axle</groupId>
        <artifactId>ax-keyboard</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.axle</groupId>
        <artifactId>ax-mouse</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.axle</groupId>
        <artifactId>ax-swing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.axle</groupId>
        <artifactId>ax-linux</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.axle</groupId>
        <artifactId>ax-desktop</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.axle</groupId>
        <artifactId>kotlin-dsl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.axle</groupId>
        <artifactId>testng-suite</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.axle</groupId>
        <artifactId>ax-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
