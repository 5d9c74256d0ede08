package org.wardline.system.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.BasicAuthenticator;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.billing.Subtotal;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.log.avro.Codec;
import org.wardline.log.avro.SchemaRegistry;
import org.wardline.planning.week.SettledWeek;

class SchemaRegistryTest {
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
      Subtotal record = new Subtotal("North", 150L);

      byte[] bytes = codec("https://" + host, trustAndLogin).encode("totals", record);

      assertThat(bytes).startsWith(0, 0, 0, 0, 42);
      assertThat(codec("https://clerk:p%40ss@" + host + "/", trust).decode(bytes))
          .isEqualTo(record);
      assertThatThrownBy(() -> codec("https://clerk:wrong@" + host, trust).decode(bytes))
          .hasMessageContaining("refused the login")
          .hasMessageNotContaining("wrong");
      assertThatThrownBy(() -> codec("https://" + host, Map.of()).decode(bytes))
          .hasMessageContaining("schema.registry.ssl.*");
    } finally {
      server.stop(0);
    }
  }

  private static Codec<Subtotal> codec(String url, Map<String, String> settings) {
    return new Codec<>(Subtotal.class, new SchemaRegistry(URI.create(url), settings));
  }

  private static HttpsServer oneSchemaRegistry(SelfSigned tls) throws Exception {
    HttpsServer server =
        HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls.serverContext()));
    AtomicReference<byte[]> registered = new AtomicReference<>();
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
              registered.set(call.getRequestBody().readAllBytes());
              answer(call, "{\"id\":42}".getBytes(UTF_8));
            })
        .setAuthenticator(clerkOnly);
    server
        .createContext("/schemas/ids/42", call -> answer(call, registered.get()))
        .setAuthenticator(clerkOnly);
    server.start();
    return server;
  }

  private static void answer(HttpExchange call, byte[] body) throws IOException {
    try (call) {
      call.sendResponseHeaders(200, body.length);
      call.getResponseBody().write(body);
    }
  }
}
