<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wardline</groupId>
    <artifactId>wardline</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>wardline-hospital-files</artifactId>
  <description>People's files as one checked input, and the forms to fill in.</description>

  <dependencies>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-schemas</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-negotiation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-rostering</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-ward-agent</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-planning</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.avro</groupId>
      <artifactId>avro</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-event-log</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>fixtures</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
