<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.underway</groupId>
    <artifactId>underway-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>underway-api-bundles</artifactId>
  <packaging>pom</packaging>
  <description>What mods and games compile against.</description>

  <modules>
    <module>baseline</module>
    <module>api</module>
    <module>kit-api</module>
  </modules>
</project>
