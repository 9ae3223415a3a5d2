<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.qelos4j</groupId>
    <artifactId>qelos4j-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>integrator-core</artifactId>
  <description>The framework-neutral request pipeline, the context and the SDK.</description>

  <properties>
    <module.name>org.qelos4j.core</module.name>
    <bundled.package>org.qelos4j.internal.bundled</bundled.package>
    <!-- An older line, since it runs on the host's jackson-annotations, and cannot on one that is older than itself. -->
    <bundled.version>2.18.6</bundled.version>
    <bucket4j.version>8.21.0</bucket4j.version>
    <bundled.jar>${project.build.directory}/bundled/jackson.jar</bundled.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
      <version>${jackson-annotations.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- Relocated into the jar, so that it meets no other version and no auto-configuration in the host. -->
      <groupId>com.bucket4j</groupId>
      <artifactId>bucket4j_jdk17-core</artifactId>
      <version>${bucket4j.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-core</artifactId>
      <version>${micrometer.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.qelos4j</groupId>
      <artifactId>integrator-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.qelos4j</groupId>
      <artifactId>test-tenant</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit6</artifactId>
      <version>${archunit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <!-- Jackson, and a second copy of the one package that names it, under other names. See Codec.load. -->
          <execution>
            <id>relocate-jackson</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${bundled.jar}</outputFile>
              <artifactSet>
                <includes>
                  <include>org.qelos4j:integrator-core</include>
                  <include>com.fasterxml.jackson.core:*</include>
                </includes>
                <excludes>
                  <exclude>*:jackson-annotations</exclude>
                </excludes>
              </artifactSet>
              <extraArtifacts>
                <extraArtifact>com.fasterxml.jackson.core:jackson-core:${bundled.version}</extraArtifact>
                <extraArtifact>com.fasterxml.jackson.core:jackson-databind:${bundled.version}</extraArtifact>
              </extraArtifacts>
              <filters combine.children="append">
                <filter>
                  <artifact>org.qelos4j:integrator-core</artifact>
                  <includes>
                    <include>org/qelos4j/internal/jackson/**</include>
                  </includes>
                </filter>
              </filters>
              <relocations combine.children="append">
                <relocation>
                  <pattern>org.qelos4j.internal.jackson</pattern>
                  <shadedPattern>${bundled.package}.codec</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
          <execution>
            <id>add-jackson-and-bucket4j</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <artifactSet>
                <includes>
                  <include>org.qelos4j:integrator-core</include>
                  <include>com.bucket4j:*</include>
                </includes>
              </artifactSet>
              <extraJars>
                <extraJar>${bundled.jar}</extraJar>
              </extraJars>
              <filters combine.self="override">
                <filter>
                  <artifact>com.bucket4j:*</artifact>
                  <includes>
                    <include>io/github/bucket4j/**</include>
                  </includes>
                </filter>
              </filters>
              <relocations combine.self="override">
                <relocation>
                  <pattern>io.github.bucket4j</pattern>
                  <shadedPattern>${bundled.package}.bucket4j</shadedPattern>
                </relocation>
              </relocations>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
