<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wardline</groupId>
    <artifactId>wardline</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>wardline-replay-tool</artifactId>
  <description>Audits, reruns, explains and compares logged runs.</description>

  <properties>
    <tests.compiler.level>1</tests.compiler.level>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-schemas</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-event-log</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-negotiation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-planning</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-ward-agent</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-rostering</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.avro</groupId>
      <artifactId>avro</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-planning</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <!-- Only the tests call it directly, but a rerun needs it. -->
    <dependency>
      <groupId>org.wardline</groupId>
      <artifactId>wardline-transport-agent</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
