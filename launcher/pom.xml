<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.underway</groupId>
    <artifactId>underway-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>underway-launcher</artifactId>
  <packaging>pom</packaging>
  <description>The embedding API, the command line and the distribution.</description>

  <modules>
    <module>bom</module>
    <module>embed</module>
    <module>testkit</module>
    <module>cli</module>
    <module>attach</module>
    <module>agent</module>
  </modules>
</project>
