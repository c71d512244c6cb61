<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.underway</groupId>
    <artifactId>underway-mod-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>underway-examples</artifactId>
  <packaging>pom</packaging>
  <description>Example mods for Trench.</description>

  <!-- flare-gun stands alone, as a modder's project does. It is the template of underway new, and the edit benchmark builds it. -->
  <modules>
    <module>drill-arm</module>
    <module>drill-arm-2</module>
    <module>echo-sounder</module>
    <module>floodlight</module>
    <module>overdrive</module>
    <module>salvage-kit</module>
    <module>deep-powers</module>
    <module>pinger</module>
    <module>shockwave</module>
    <module>thermal-plant</module>
    <module>torpedo-arm</module>
    <module>welder</module>
    <module>strange-seas</module>
    <module>spare-cell</module>
    <module>slipstream</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>dev.underway</groupId>
      <artifactId>underway-trench-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
