<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- A variant is a sample with other dependencies, so it is packaged as one. -->
  <parent>
    <groupId>org.qelos4j</groupId>
    <artifactId>qelos4j-samples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../samples/pom.xml</relativePath>
  </parent>

  <artifactId>qelos4j-matrix</artifactId>
  <packaging>pom</packaging>
  <description>Runs the contract suite, with one module for each sample and each variant of it.</description>

  <modules>
    <module>jetty</module>
    <module>spring</module>
    <module>quarkus</module>
    <module>micronaut</module>
  </modules>

  <properties>
    <!-- The app under test, and the one to use under /shop. -->
    <sample.jar>${project.build.directory}/app.jar</sample.jar>
    <sample.jar.mounted>${sample.jar}</sample.jar.mounted>
    <samples.directory>${project.basedir}/../../../samples</samples.directory>

    <!-- Failsafe does not heed -DskipTests by itself. -->
    <skipTests>false</skipTests>
    <skipITs>${skipTests}</skipITs>

    <!-- Whether a missing Chromium fails the browser tests, in place of skipping them. -->
    <browser.required>false</browser.required>

    <!-- Quarkus looks for resources and beans only in the jars that it is told to index. -->
    <quarkus.index-dependency.sample.group-id>org.qelos4j</quarkus.index-dependency.sample.group-id>
    <quarkus.index-dependency.sample.artifact-id>sample-quarkus</quarkus.index-dependency.sample.artifact-id>

    <groovy.version>5.0.8</groovy.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.qelos4j</groupId>
        <artifactId>test-contract</artifactId>
        <version>${project.version}</version>
      </dependency>

      <!-- The suite's libraries are named one by one, because only that outranks a framework's BOM. -->
      <dependency>
        <groupId>io.rest-assured</groupId>
        <artifactId>rest-assured</artifactId>
        <version>${rest-assured.version}</version>
      </dependency>
      <dependency>
        <groupId>io.rest-assured</groupId>
        <artifactId>rest-assured-common</artifactId>
        <version>${rest-assured.version}</version>
      </dependency>
      <dependency>
        <groupId>io.rest-assured</groupId>
        <artifactId>json-path</artifactId>
        <version>${rest-assured.version}</version>
      </dependency>
      <dependency>
        <groupId>io.rest-assured</groupId>
        <artifactId>xml-path</artifactId>
        <version>${rest-assured.version}</version>
      </dependency>
      <dependency>
        <groupId>org.apache.groovy</groupId>
        <artifactId>groovy</artifactId>
        <version>${groovy.version}</version>
      </dependency>
      <dependency>
        <groupId>org.apache.groovy</groupId>
        <artifactId>groovy-json</artifactId>
        <version>${groovy.version}</version>
      </dependency>
      <dependency>
        <groupId>org.apache.groovy</groupId>
        <artifactId>groovy-xml</artifactId>
        <version>${groovy.version}</version>
      </dependency>
      <dependency>
        <groupId>org.junit.jupiter</groupId>
        <artifactId>junit-jupiter</artifactId>
        <version>${junit.version}</version>
      </dependency>
      <dependency>
        <groupId>org.junit.jupiter</groupId>
        <artifactId>junit-jupiter-api</artifactId>
        <version>${junit.version}</version>
      </dependency>
      <dependency>
        <groupId>org.junit.jupiter</groupId>
        <artifactId>junit-jupiter-engine</artifactId>
        <version>${junit.version}</version>
      </dependency>
      <dependency>
        <groupId>org.junit.jupiter</groupId>
        <artifactId>junit-jupiter-params</artifactId>
        <version>${junit.version}</version>
      </dependency>
      <dependency>
        <groupId>org.junit.platform</groupId>
        <artifactId>junit-platform-commons</artifactId>
        <version>${junit.version}</version>
      </dependency>
      <dependency>
        <groupId>org.junit.platform</groupId>
        <artifactId>junit-platform-engine</artifactId>
        <version>${junit.version}</version>
      </dependency>
      <dependency>
        <groupId>org.junit.platform</groupId>
        <artifactId>junit-platform-launcher</artifactId>
        <version>${junit.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-maven-plugin</artifactId>
          <version>${quarkus.version}</version>
          <executions>
            <!-- Quarkus fixes the root path during the build, so the cases under /shop need a jar of their own. -->
            <execution>
              <id>mounted</id>
              <phase>pre-integration-test</phase>
              <goals>
                <goal>build</goal>
              </goals>
              <configuration>
                <skip>${skipITs}</skip>
                <systemProperties>
                  <quarkus.http.root-path>/shop</quarkus.http.root-path>
                  <quarkus.package.output-directory>mounted</quarkus.package.output-directory>
                </systemProperties>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <executions>
            <execution>
              <goals>
                <goal>integration-test</goal>
                <goal>verify</goal>
              </goals>
              <configuration>
                <dependenciesToScan>
                  <dependency>org.qelos4j:test-contract</dependency>
                </dependenciesToScan>
                <classesDirectory>${project.build.outputDirectory}</classesDirectory>
                <systemPropertyVariables>
                  <sample.jar>${sample.jar}</sample.jar>
                  <sample.jar.mounted>${sample.jar.mounted}</sample.jar.mounted>
                  <sample.logs>${project.build.directory}/contract-logs</sample.logs>
                  <browser.required>${browser.required}</browser.required>
                  <junit.jupiter.testclass.order.default>org.junit.jupiter.api.ClassOrderer$OrderAnnotation</junit.jupiter.testclass.order.default>
                </systemPropertyVariables>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>matrix</id>
      <modules>
        <module>spring-boot3</module>
        <module>spring-boot3-security</module>
        <module>spring-boot4-security</module>
        <module>spring-boot4-adapter</module>
        <module>quarkus-security</module>
        <module>micronaut-security</module>
      </modules>
    </profile>
  </profiles>
</project>
