<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, or an app that imports it would also get the parent's version of JUnit. -->
  <groupId>org.qelos4j</groupId>
  <artifactId>integrator-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>Keeps the qelos4j modules at one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.qelos4j</groupId>
        <artifactId>integrator-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.qelos4j</groupId>
        <artifactId>integrator-servlet</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.qelos4j</groupId>
        <artifactId>integrator-spring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.qelos4j</groupId>
        <artifactId>integrator-quarkus</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.qelos4j</groupId>
        <artifactId>integrator-quarkus-deployment</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.qelos4j</groupId>
        <artifactId>integrator-micronaut</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.qelos4j</groupId>
        <artifactId>integrator-redis</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.qelos4j</groupId>
        <artifactId>integrator-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
