<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.axle</groupId>
    <artifactId>axle-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ax-swing</artifactId>
  <name>Axle ax-swing</name>
  <description>Describes Swing views for assistive technology, and drives them in the same JVM.</description>

  <properties>
    <argLine>-Djava.awt.headless=true</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.axle</groupId>
      <artifactId>ax-model</artifactId>
    </dependency>
  </dependencies>
</project>
