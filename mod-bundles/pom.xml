<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.underway</groupId>
    <artifactId>underway-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>underway-mod-bundles</artifactId>
  <packaging>pom</packaging>
  <description>Trench and the example mods.</description>

  <modules>
    <module>trench-api</module>
    <module>trench-engine</module>
    <module>trench</module>
    <module>examples</module>
    <module>trench-dist</module>
  </modules>
</project>
