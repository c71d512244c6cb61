<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.underway</groupId>
    <artifactId>underway-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>underway-platform-bundles</artifactId>
  <packaging>pom</packaging>
  <description>The kernel, and one optional bundle for each capability.</description>

  <modules>
    <module>kernel</module>
    <module>compiler</module>
    <module>upgrades</module>
    <module>modules</module>
    <module>mutators</module>
    <module>items</module>
    <module>crafting</module>
    <module>prefabs</module>
    <module>weapons</module>
    <module>interactions</module>
    <module>abilities</module>
    <module>modifiers</module>
    <module>artifacts</module>
    <module>disasters</module>
    <module>liquids</module>
    <module>web</module>
    <module>shared</module>
    <module>patches</module>
    <module>levels</module>
    <module>ssh</module>
    <module>fleet</module>
    <module>monitor</module>
    <module>audit</module>
    <module>repositories</module>
    <module>signing</module>
    <module>net</module>
    <module>sockets</module>
    <module>options</module>
    <module>commands</module>
    <module>manager</module>
    <module>saves</module>
    <module>data</module>
  </modules>
</project>
