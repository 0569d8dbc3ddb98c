<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.axle</groupId>
    <artifactId>axle-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ax-desktop</artifactId>
  <name>Axle ax-desktop</name>
  <description>The Java front door: desktops, applications, locators, expectations and the trace.</description>

  <dependencies>
    <dependency>
      <groupId>dev.axle</groupId>
      <artifactId>ax-model</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.axle</groupId>
      <artifactId>ax-keyboard</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.axle</groupId>
      <artifactId>ax-mouse</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.axle</groupId>
      <artifactId>ax-linux</artifactId>
      <!-- ServiceLoader finds it. No code here may name it. -->
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.axle</groupId>
      <artifactId>ax-swing</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <!-- For one annotation on Locator, which only Kotlin's compiler reads. -->
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
