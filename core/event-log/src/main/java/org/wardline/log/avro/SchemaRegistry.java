package org.wardline.log.avro;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.apache.avro.Schema;
import org.apache.kafka.common.config.AbstractConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.security.ssl.DefaultSslEngineFactory;
import org.jspecify.annotations.Nullable;
import org.wardline.log.LogException;

/** The two calls that Wardline needs of a Confluent-compatible schema registry. */
public final class SchemaRegistry {
  private static final String PREFIX = "schema.registry.";
  private static final String USER_INFO = "basic.auth.user.info";
  private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  private final ObjectMapper json = new ObjectMapper();
  // Without the user and password, so that it is safe in a message.
  private final String url;
  private final @Nullable String userInfo;
  private final HttpClient http;

  /** The settings have the names that Confluent's clients use. */
  public SchemaRegistry(URI address, Map<String, String> settings) {
    String rawUser = address.getRawUserInfo();
    url = address.toString().replace(rawUser + "@", "").replaceAll("/+$", "");
    userInfo =
        rawUser != null
            ? address.getUserInfo()
            : settings.getOrDefault(PREFIX + USER_INFO, settings.get(USER_INFO));
    HttpClient.Builder client =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE);
    if ("https".equalsIgnoreCase(address.getScheme())) {
      client.sslContext(tls(settings));
    }
    http = client.build();
  }

  /** Whether a client setting is meant for the registry rather than for Kafka. */
  public static boolean isSetting(String name) {
    return name.startsWith(PREFIX) || name.startsWith("basic.auth.");
  }

  int register(String subject, Schema schema) {
    String body = json.createObjectNode().put("schema", schema.toString()).toString();
    HttpRequest.Builder request =
        request("/subjects/" + subject + "/versions")
            .header("Content-Type", MEDIA_TYPE)
            .POST(HttpRequest.BodyPublishers.ofString(body));
    return call(request)
        .map(answer -> answer.path("id"))
        .filter(JsonNode::isInt)
        .orElseThrow(() -> failure("does not speak Confluent's API. Check the URL's path."))
        .asInt();
  }

  Optional<Schema> schema(int id) {
    return call(request("/schemas/ids/" + id))
        .map(answer -> new Schema.Parser().parse(answer.path("schema").asText()));
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path)).timeout(PATIENCE);
    if (userInfo != null) {
      String credentials = Base64.getEncoder().encodeToString(userInfo.getBytes(UTF_8));
      request.header("Authorization", "Basic " + credentials);
    }
    return request;
  }

  /** Empty if the registry has no such thing. */
  private Optional<JsonNode> call(HttpRequest.Builder request) {
    try {
      HttpResponse<String> answer =
          http.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return switch (answer.statusCode()) {
        case HttpURLConnection.HTTP_OK -> Optional.of(json.readTree(answer.body()));
        case HttpURLConnection.HTTP_NOT_FOUND -> Optional.empty();
        case HttpURLConnection.HTTP_UNAUTHORIZED, HttpURLConnection.HTTP_FORBIDDEN ->
            throw failure("refused the login. Set " + USER_INFO + " in the --kafka-config file.");
        default ->
            throw failure(
                "answered %d: %.200s".formatted(answer.statusCode(), answer.body().strip()));
      };
    } catch (IOException e) {
      throw failure(
          "cannot be reached (" + e + "). Check the URL and the " + PREFIX + "ssl.* settings.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure("was not waited for.");
    }
  }

  private LogException failure(String what) {
    return new LogException("The schema registry at " + url + " " + what);
  }

  /** Kafka's own factory reads every kind of key and trust store that its clients take. */
  private static SSLContext tls(Map<String, String> settings) {
    Map<String, Object> ssl = new HashMap<>();
    settings.forEach(
        (name, value) -> {
          if (name.startsWith(PREFIX + "ssl.")) {
            ssl.put(name.substring(PREFIX.length()), value);
          }
        });
    try (DefaultSslEngineFactory factory = new DefaultSslEngineFactory()) {
      factory.configure(
          new AbstractConfig(new ConfigDef().withClientSslSupport(), ssl, false).values());
      return factory.sslContext();
    } catch (RuntimeException e) {
      throw new LogException("The " + PREFIX + "ssl.* settings do not work: " + e.getMessage(), e);
    }
  }
}
