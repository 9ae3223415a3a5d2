<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.qelos4j</groupId>
    <artifactId>hosts-micronaut</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>hosts-micronaut-4.7</artifactId>
  <description>An app on a Micronaut that is too old for the adapter.</description>

  <properties>
    <micronaut.version>4.7.6</micronaut.version>
  </properties>

  <build>
    <testSourceDirectory>../too-old</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <platform.line>4.7</platform.line>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
