<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.resight</groupId>
    <artifactId>resight-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>resight-family-closed</artifactId>
  <description>What the models of closed captures share.</description>

  <dependencies>
    <dependency>
      <groupId>dev.resight</groupId>
      <artifactId>resight-toolkit</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.resight</groupId>
      <artifactId>resight-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
