<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.underway</groupId>
    <artifactId>underway-launcher</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>underway-attach</artifactId>
  <description>The code of the agent, and of the platform in a game that it attaches to.</description>

  <dependencies>
    <dependency>
      <groupId>dev.underway</groupId>
      <artifactId>underway-embed</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.underway</groupId>
      <artifactId>underway-patches</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.underway</groupId>
      <artifactId>underway-gogo-commands</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.underway</groupId>
      <artifactId>underway-shared</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
