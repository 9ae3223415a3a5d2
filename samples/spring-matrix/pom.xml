<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.qelos4j</groupId>
    <artifactId>qelos4j-samples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sample-spring-matrix</artifactId>
  <packaging>pom</packaging>

  <name>qelos4j samples: Spring matrix</name>
  <description>The Spring sample and the adapter's tests on the other supported class paths.</description>

  <modules>
    <module>boot3</module>
    <module>boot3-security</module>
    <module>boot4-security</module>
    <module>boot4-adapter</module>
  </modules>

  <properties>
    <sample.main>org.qelos4j.samples.spring.App</sample.main>
  </properties>
</project>
