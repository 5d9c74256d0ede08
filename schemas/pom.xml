<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wardline</groupId>
    <artifactId>wardline</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>wardline-schemas</artifactId>
  <description>Every event, in Avro IDL: the whole language between the agents.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.avro</groupId>
      <artifactId>avro</artifactId>
    </dependency>
    <!-- Avro's generator cannot place JSpecify's type-use annotations. NullAway reads these as well. -->
    <dependency>
      <groupId>org.jetbrains</groupId>
      <artifactId>annotations</artifactId>
      <version>26.0.2</version>
      <scope>provided</scope>
    </dependency>
    <!-- The parent gives this to every module. Those who depend on this jar should get Avro alone. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Avro's plugin does not notice a change in an imported file, so drop what it made before. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <dependset>
                  <srcfileset dir="${basedir}" includes="pom.xml src/main/avro/*" />
                  <targetfileset dir="${project.build.directory}" includes="generated-sources/avro/**/*.java" />
                </dependset>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.avro</groupId>
        <artifactId>avro-maven-plugin</artifactId>
        <version>${avro.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>idl</goal>
            </goals>
            <configuration>
              <includes>
                <include>event.avdl</include>
                <include>billing.avdl</include>
                <include>accounts.avdl</include>
                <include>catalog.avdl</include>
                <include>calendar.avdl</include>
              </includes>
              <stringType>String</stringType>
              <createSetters>false</createSetters>
              <createNullSafeAnnotations>true</createNullSafeAnnotations>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
