<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.qelos4j</groupId>
    <artifactId>qelos4j-integration-tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>qelos4j-hosts</artifactId>
  <packaging>pom</packaging>
  <description>Small apps as other people write them. In each, a guard has to take effect and the rest stay as it was.</description>

  <modules>
    <module>servlet</module>
    <module>boot</module>
    <module>spring-mvc</module>
    <module>thymeleaf</module>
    <module>quarkus</module>
    <module>micronaut</module>
  </modules>

  <properties>
    <module.name>org.qelos4j.hosts</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.qelos4j</groupId>
      <artifactId>integrator-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
