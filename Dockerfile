FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dmaven.test.skip -pl app/cli -am package

FROM eclipse-temurin:17-jre
COPY --from=build /source/app/cli/target/wardline-cli.jar /opt/wardline/
COPY --from=build /source/app/cli/src/main/archive/compiler.options /opt/wardline/
COPY --from=build /source/app/cli/target/lib /opt/wardline/lib
ENV LC_ALL=C.UTF-8
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-XX:MaxRAMPercentage=70", "@/opt/wardline/compiler.options", "-jar", "/opt/wardline/wardline-cli.jar"]
