<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.underway</groupId>
    <artifactId>underway-platform-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>underway-fleet</artifactId>
  <description>Rolls a profile out across servers.</description>

  <dependencies>
    <dependency>
      <groupId>dev.underway</groupId>
      <artifactId>underway-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.underway</groupId>
      <artifactId>underway-kernel</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.underway</groupId>
      <artifactId>underway-shared</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jgroups</groupId>
      <artifactId>jgroups</artifactId>
      <version>5.5.7.Final</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.underway</groupId>
      <artifactId>underway-fixtures</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
