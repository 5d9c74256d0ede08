package org.wardline.system.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.billing.Subtotal;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.log.avro.Codec;
import org.wardline.log.avro.SchemaRegistry;
import org.wardline.planning.week.SettledWeek;

class SchemaRegistryTest {
  private static final Subtotal NORTH = new Subtotal("North", 150L);

  @TempDir Path scratch;

  @Test
  @EnabledIfEnvironmentVariable(
      named = "WARDLINE_TEST_REGISTRY",
      matches = ".+",
      disabledReason = "It needs a registry's URL there, and Debian's python3-confluent-kafka.")
  void confluentsOwnClientDecodesTheBillingTopic() throws Exception {
    String registry = System.getenv("WARDLINE_TEST_REGISTRY");
    TestKafka kafka = TestKafka.start(scratch);
    try (AutoCloseable broker = kafka.broker()) {
      Path out = scratch.resolve("out");
      List<Object> run =
          List.of(Weeks.run(Weeks.hospital(scratch, "North"), out, Weeks.QUICK), kafka.options());
      Command.succeed(run, "--schema-registry", registry);
      SettledWeek week = Weeks.result(out);

      Path script = Path.of(getClass().getResource("read_charges.py").toURI());
      String login = kafka.settings().getOrDefault("sasl.jaas.config", "");
      try (Child python =
          new Child(
              scratch,
              "/usr/bin/python3",
              "-Wignore",
              script,
              kafka.settings().get("bootstrap.servers"),
              registry,
              login)) {
        python.awaitSuccess();
        assertThat(python.output().lines().filter(line -> line.startsWith("CHARGE")))
            .containsExactlyElementsOf(
                week.rides().stream()
                    .map(named -> "CHARGE " + named.ride().getId() + " " + named.ride().getCost())
                    .toList());
      }

      Command.succeed(
          "replay", "verify", week.run(), kafka.options(), "--schema-registry", registry);
      Command without = Command.run(run);
      assertThat(without.exit()).isEqualTo(Exit.FAILED);
      assertThat(without.err()).contains("--schema-registry");
    }
  }

  @Test
  void logsInOverTls() throws Exception {
    SelfSigned tls = SelfSigned.create(scratch);
    HttpsServer server = oneSchemaRegistry(tls);
    try {
      String host = "127.0.0.1:" + server.getAddress().getPort();
      Map<String, String> trust = tls.trustSettings("schema.registry.");
      Map<String, String> trustAndLogin = new HashMap<>(trust);
      trustAndLogin.put("basic.auth.user.info", "clerk:p@ss");

      byte[] bytes = codec("https://" + host, trustAndLogin).encode("totals", NORTH);

      assertThat(bytes).startsWith(0, 0, 0, 0, 42);
      assertThat(codec("https://clerk:p%40ss@" + host + "/", trust).decode(bytes)).isEqualTo(NORTH);
      assertThatThrownBy(() -> codec("https://clerk:wrong@" + host, trust).decode(bytes))
          .hasMessageContaining("refused the login")
          .hasMessageNotContaining("wrong");
      assertThatThrownBy(() -> codec("https://" + host, Map.of()).decode(bytes))
          .hasMessageContaining("schema.registry.ssl.*");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void triesAgainAfterFaultsThatMayPassButNotForEver() throws Exception {
    try (FakeRegistry registry = new FakeRegistry()) {
      registry.failNextCalls(503, FakeRegistry.HANG_UP, 429);
      byte[] bytes = codec(registry.url(), Map.of()).encode("totals", NORTH);
      assertThat(bytes).startsWith(0, 0, 0, 0, 1);

      registry.failNextCalls(503, 503, 503, 503, 503);
      assertThatThrownBy(() -> codec(registry.url(), Map.of()).decode(bytes))
          .hasMessageContaining("answered 503");
    }
  }

  @ParameterizedTest
  @CsvSource({"403,true", "422,true", "200,false"})
  void saysWhatToRegisterIfItMayNotAndThenLooksItUp(int status, String autoRegister)
      throws Exception {
    try (FakeRegistry registry = new FakeRegistry()) {
      registry.refuseToRegister(status);
      Codec<Subtotal> codec = codec(registry.url(), Map.of("auto.register.schemas", autoRegister));

      String message = catchThrowable(() -> codec.encode("totals", NORTH)).getMessage();

      assertThat(registry.subjects()).isEmpty();
      Matcher folder = Pattern.compile("totals-value.*each file in (.+) under").matcher(message);
      assertThat(folder.find()).as(message).isTrue();
      Path file = Path.of(folder.group(1), "totals-value.avsc");
      registry.register("totals-value", Files.readString(file));
      Files.delete(file);
      Files.delete(file.getParent());
      assertThat(codec.encode("totals", NORTH)).startsWith(0, 0, 0, 0, 1);
    }
  }

  private static Codec<Subtotal> codec(String url, Map<String, String> settings) {
    return new Codec<>(
        Subtotal.class,
        new SchemaRegistry(URI.create(url), settings, Map.of("totals", Subtotal.class)));
  }

  private static HttpsServer oneSchemaRegistry(SelfSigned tls) throws Exception {
    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls.serverContext()));
    AtomicReference<String> registered = new AtomicReference<>();
    BasicAuthenticator clerkOnly =
        new BasicAuthenticator("registry") {
          @Override
          public boolean checkCredentials(String user, String password) {
            return (user + ":" + password).equals("clerk:p@ss");
          }
        };
    server
        .createContext(
            "/subjects/totals-value/versions",
            call -> {
              registered.set(new String(call.getRequestBody().readAllBytes(), UTF_8));
              FakeRegistry.answer(call, 200, "{\"id\":42}");
            })
        .setAuthenticator(clerkOnly);
    server
        .createContext("/schemas/ids/42", call -> FakeRegistry.answer(call, 200, registered.get()))
        .setAuthenticator(clerkOnly);
    server.start();
    return server;
  }
}
