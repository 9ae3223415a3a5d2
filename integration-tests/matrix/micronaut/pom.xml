<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.qelos4j</groupId>
    <artifactId>qelos4j-matrix</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>matrix-micronaut</artifactId>
  <description>The contract suite on the Micronaut sample.</description>

  <properties>
    <sample.jar>${samples.directory}/micronaut/target/app.jar</sample.jar>
  </properties>

  <dependencies>
    <!-- Only so that Maven builds the sample first. -->
    <dependency>
      <groupId>org.qelos4j</groupId>
      <artifactId>sample-micronaut</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.qelos4j</groupId>
      <artifactId>test-contract</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
