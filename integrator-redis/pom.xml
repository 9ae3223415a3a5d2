<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.qelos4j</groupId>
    <artifactId>qelos4j-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>integrator-redis</artifactId>
  <description>Lets an app's replicas share refreshes, evictions, sign-outs and rate limits through Redis.</description>

  <properties>
    <module.name>org.qelos4j.redis</module.name>
    <bundled.package>org.qelos4j.redis.internal.bundled</bundled.package>
    <javadoc.hidden>none</javadoc.hidden>
    <!-- It has no public type. -->
    <japicmp.skip>true</japicmp.skip>
    <!-- Failsafe does not heed -DskipTests by itself. -->
    <skipTests>false</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.qelos4j</groupId>
      <artifactId>integrator-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Bundled under another name, since frameworks set its version and Netty's, and act when they find it or Reactor. -->
    <dependency>
      <groupId>io.lettuce</groupId>
      <artifactId>lettuce-core</artifactId>
      <version>${lettuce.version}</version>
      <optional>true</optional>
      <exclusions>
        <exclusion>
          <groupId>redis.clients.authentication</groupId>
          <artifactId>redis-authx-core</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.qelos4j</groupId>
      <artifactId>test-redis-server</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <artifactSet>
                <includes>
                  <include>io.lettuce:*</include>
                  <include>io.netty:*</include>
                  <include>io.projectreactor:*</include>
                  <include>org.reactivestreams:*</include>
                </includes>
              </artifactSet>
              <!-- Their service files and native-image settings would act on the host. -->
              <filters combine.self="override">
                <filter>
                  <artifact>*:*</artifact>
                  <includes>
                    <include>io/**</include>
                    <include>org/**</include>
                    <include>reactor/**</include>
                    <include>META-INF/LICENSE</include>
                    <include>META-INF/MANIFEST.MF</include>
                    <include>META-INF/Bundled-NOTICE</include>
                    <include>META-INF/services/org.qelos4j.*</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>io.*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>org.reactivestreams:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations combine.self="override">
                <relocation>
                  <pattern>io.lettuce.</pattern>
                  <shadedPattern>${bundled.package}.io.lettuce.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>io.netty.</pattern>
                  <shadedPattern>${bundled.package}.io.netty.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>reactor.</pattern>
                  <shadedPattern>${bundled.package}.reactor.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.reactivestreams.</pattern>
                  <shadedPattern>${bundled.package}.org.reactivestreams.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>META-INF/LICENSE</pattern>
                  <shadedPattern>META-INF/Bundled-LICENSES</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/Bundled-LICENSES</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests run on the jar as it is published, with none of what it bundles beside it. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <skipITs>${skipTests}</skipITs>
              <classpathDependencyExcludes>
                <exclude>io.lettuce:*</exclude>
                <exclude>io.netty:*</exclude>
                <exclude>io.projectreactor:*</exclude>
                <exclude>org.reactivestreams:*</exclude>
              </classpathDependencyExcludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
