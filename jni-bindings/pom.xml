<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.axle</groupId>
    <artifactId>axle-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>jni-bindings</artifactId>
  <name>Axle jni-bindings</name>
  <description>JavaCPP bindings to the C core, as closeable handles. A jar with the platform's classifier carries the library.</description>

  <dependencies>
    <dependency>
      <groupId>dev.axle</groupId>
      <artifactId>native-c</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>javacpp</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.bytedeco</groupId>
        <artifactId>javacpp</artifactId>
        <version>${javacpp.version}</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>build</goal>
            </goals>
            <configuration>
              <classPath>${project.build.outputDirectory}</classPath>
              <classOrPackageName>dev.axle.internal.jni.**</classOrPackageName>
              <includePath>${project.basedir}/../native-c/include</includePath>
              <!-- Not a linkPath: JavaCPP would write that into the library's run path. -->
              <compilerOptions>
                <compilerOption>-L${project.basedir}/../native-c/target</compilerOption>
                <compilerOption>-Wl,--version-script=${project.basedir}/src/main/exports.map</compilerOption>
              </compilerOptions>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <excludes>
                <exclude>**/${axle.platform}/**</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>native-jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>${axle.platform}</classifier>
              <includes>
                <include>**/${axle.platform}/*.so</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
