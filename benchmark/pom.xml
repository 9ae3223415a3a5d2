<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- The contenders are packaged as the samples are. -->
  <parent>
    <groupId>org.qelos4j</groupId>
    <artifactId>qelos4j-samples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../samples/pom.xml</relativePath>
  </parent>

  <artifactId>qelos4j-benchmark</artifactId>
  <packaging>pom</packaging>
  <description>Measures what qelos4j costs. Start it with the run script.</description>

  <modules>
    <module>driver</module>
    <module>jetty</module>
    <module>spring</module>
    <module>quarkus</module>
    <module>quarkus-bare</module>
    <module>micronaut</module>
  </modules>
</project>
