<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.underway</groupId>
    <artifactId>underway-api-bundles</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>underway-kit-api</artifactId>
  <description>The API of the gameplay kit, for mods and games.</description>

  <dependencies>
    <dependency>
      <groupId>dev.underway</groupId>
      <artifactId>underway-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.underway</groupId>
      <artifactId>underway-baseline</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
