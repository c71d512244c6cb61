<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.underway</groupId>
    <artifactId>underway-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>underway-itests</artifactId>
  <packaging>pom</packaging>
  <description>Tests on real Felix, real processes and a real browser.</description>

  <modules>
    <module>fixtures</module>
    <module>swap</module>
    <module>embedding</module>
    <module>loading</module>
    <module>checks</module>
    <module>options</module>
    <module>net</module>
    <module>testkit</module>
    <module>runaway</module>
    <module>manual</module>
    <module>cli</module>
    <module>kit</module>
    <module>browser</module>
    <module>patch</module>
    <module>hosts</module>
    <module>fleet</module>
    <module>saves</module>
    <module>data</module>
  </modules>
</project>
