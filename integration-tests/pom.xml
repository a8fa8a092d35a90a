<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.resight</groupId>
    <artifactId>resight-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>resight-integration-tests</artifactId>
  <description>Architecture rules and end-to-end tests.</description>

  <properties>
    <!-- The tests also run on each newer JDK in this folder. -->
    <resight.jdks>/usr/lib/jvm</resight.jdks>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.resight</groupId>
      <artifactId>resight-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.resight</groupId>
      <artifactId>resight-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
          <systemPropertyVariables>
            <resight.jdks>${resight.jdks}</resight.jdks>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- These need the packaged command. -->
          <execution>
            <id>packaged</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/*IT.java</include>
              </includes>
            </configuration>
          </execution>
          <!-- The oldest versions that docs/embedding.md claims, as a host would pin them. -->
          <execution>
            <id>oldest-libraries</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>OldestLibraries, ThreadsTest#guice*</test>
              <reportNameSuffix>oldest</reportNameSuffix>
              <classpathDependencyExcludes>
                <exclude>com.fasterxml.jackson.core:jackson-core</exclude>
                <exclude>org.slf4j:slf4j-api</exclude>
                <exclude>ch.qos.logback:*</exclude>
                <exclude>com.google.inject:guice</exclude>
                <exclude>org.locationtech.jts:jts-core</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>com.fasterxml.jackson.core</groupId>
                  <artifactId>jackson-core</artifactId>
                  <version>2.13.5</version>
                </dependency>
                <dependency>
                  <groupId>org.slf4j</groupId>
                  <artifactId>slf4j-api</artifactId>
                  <version>1.7.36</version>
                </dependency>
                <dependency>
                  <groupId>org.slf4j</groupId>
                  <artifactId>slf4j-jdk14</artifactId>
                  <version>1.7.36</version>
                </dependency>
                <dependency>
                  <groupId>com.google.inject</groupId>
                  <artifactId>guice</artifactId>
                  <version>5.1.0</version>
                </dependency>
                <dependency>
                  <groupId>org.locationtech.jts</groupId>
                  <artifactId>jts-core</artifactId>
                  <version>1.18.2</version>
                </dependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
