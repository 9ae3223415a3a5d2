<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.qelos4j</groupId>
    <artifactId>qelos4j-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>qelos4j-integration-tests</artifactId>
  <packaging>pom</packaging>
  <description>The tests that span modules, and their fixtures. Never published.</description>

  <modules>
    <module>tenant</module>
    <module>redis-server</module>
    <module>contract</module>
    <module>matrix</module>
    <module>consumers</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <flatten.skip>true</flatten.skip>
    <japicmp.skip>true</japicmp.skip>
  </properties>

  <profiles>
    <profile>
      <id>matrix</id>
      <modules>
        <module>hosts</module>
        <module>replicas</module>
      </modules>
    </profile>
  </profiles>
</project>
