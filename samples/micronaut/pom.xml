<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.qelos4j</groupId>
    <artifactId>qelos4j-samples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sample-micronaut</artifactId>

  <name>qelos4j samples: Micronaut</name>
  <description>The sample app on Micronaut, with Serde.</description>

  <properties>
    <sample.main>org.qelos4j.samples.micronaut.App</sample.main>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.micronaut.platform</groupId>
        <artifactId>micronaut-platform</artifactId>
        <version>${micronaut.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.qelos4j</groupId>
      <artifactId>integrator-micronaut</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.qelos4j</groupId>
      <artifactId>sample-shared</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micronaut</groupId>
      <artifactId>micronaut-http-server-netty</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micronaut.serde</groupId>
      <artifactId>micronaut-serde-jackson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.qelos4j</groupId>
      <artifactId>sample-contract</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPathsUseDepMgmt>true</annotationProcessorPathsUseDepMgmt>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>io.micronaut</groupId>
              <artifactId>micronaut-inject-java</artifactId>
            </path>
            <path>
              <groupId>io.micronaut.serde</groupId>
              <artifactId>micronaut-serde-processor</artifactId>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>

      <!-- app-security.jar is the same app with Micronaut Security on its class path. The suite runs against both. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>security</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>security</classifier>
              <archive>
                <manifestEntries>
                  <Class-Path>security/micronaut-security.jar security/micronaut-security-annotations.jar security/micronaut-reactor.jar security/jakarta.validation-api.jar</Class-Path>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>security</id>
            <goals>
              <goal>copy</goal>
            </goals>
            <phase>package</phase>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>io.micronaut.security</groupId>
                  <artifactId>micronaut-security</artifactId>
                </artifactItem>
                <artifactItem>
                  <groupId>io.micronaut.security</groupId>
                  <artifactId>micronaut-security-annotations</artifactId>
                </artifactItem>
                <artifactItem>
                  <groupId>io.micronaut.reactor</groupId>
                  <artifactId>micronaut-reactor</artifactId>
                </artifactItem>
                <artifactItem>
                  <groupId>jakarta.validation</groupId>
                  <artifactId>jakarta.validation-api</artifactId>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/security</outputDirectory>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <!-- Its results join the first run's summary, which the inherited verify goal reads. -->
          <execution>
            <id>security</id>
            <goals>
              <goal>integration-test</goal>
            </goals>
            <configuration>
              <dependenciesToScan>
                <dependency>org.qelos4j:sample-contract</dependency>
              </dependenciesToScan>
              <classesDirectory>${project.build.outputDirectory}</classesDirectory>
              <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
              <reportNameSuffix>security</reportNameSuffix>
              <systemPropertyVariables>
                <sample.jar>${project.build.directory}/app-security.jar</sample.jar>
                <sample.logs>${project.build.directory}/contract-logs/security</sample.logs>
                <browser.required>${browser.required}</browser.required>
                <junit.jupiter.testclass.order.default>org.junit.jupiter.api.ClassOrderer$OrderAnnotation</junit.jupiter.testclass.order.default>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
