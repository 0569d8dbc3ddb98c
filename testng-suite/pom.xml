<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.axle</groupId>
    <artifactId>axle-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>testng-suite</artifactId>
  <name>Axle testng-suite</name>
  <description>Desktops, applications and traces for TestNG suites; its tests are Axle's end-to-end suite.</description>

  <properties>
    <axle.test.forks>2</axle.test.forks>
    <!-- The optimizing compiler would take the cores from the applications under test. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.axle</groupId>
      <artifactId>ax-desktop</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testng</groupId>
      <artifactId>testng</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>dev.axle</groupId>
      <artifactId>kotlin-dsl</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- The tests of ax-cli drive the same test applications. -->
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>wayland</id>
      <properties>
        <!-- Compositors share the numbers of X displays, and one test holds the first. -->
        <axle.test.forks>1</axle.test.forks>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>sway</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>ContractTest,ClickingTest</test>
                  <reportNameSuffix>sway</reportNameSuffix>
                  <environmentVariables>
                    <XDG_DATA_DIRS>${project.basedir}/src/test/apps/no-portal:/usr/local/share:/usr/share</XDG_DATA_DIRS>
                  </environmentVariables>
                  <systemPropertyVariables>
                    <axle.session>sway</axle.session>
                    <axle.toolkits>gtk3,gtk4,qt6,chromium,firefox,swing</axle.toolkits>
                  </systemPropertyVariables>
                </configuration>
              </execution>
              <execution>
                <id>kwin</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>ContractTest,ClickingTest</test>
                  <reportNameSuffix>kwin</reportNameSuffix>
                  <systemPropertyVariables>
                    <axle.session>kwin</axle.session>
                    <axle.toolkits>gtk4,qt6</axle.toolkits>
                  </systemPropertyVariables>
                </configuration>
              </execution>
              <execution>
                <id>gnome</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <test>ContractTest</test>
                  <reportNameSuffix>gnome</reportNameSuffix>
                  <systemPropertyVariables>
                    <axle.session>gnome</axle.session>
                    <axle.toolkits>gtk4,qt6</axle.toolkits>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
