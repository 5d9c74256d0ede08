package org.wardline.log.avro;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.SSLContext;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.config.AbstractConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.security.ssl.DefaultSslEngineFactory;
import org.jspecify.annotations.Nullable;
import org.wardline.log.LogException;

/** The three calls that Wardline needs of a Confluent-compatible schema registry. */
public final class SchemaRegistry {
  /** The client setting that names the registry. */
  public static final String URL = "schema.registry.url";

  private static final String PREFIX = "schema.registry.";
  private static final String AUTO_REGISTER = "auto.register.schemas";
  private static final String USER_INFO = "basic.auth.user.info";
  private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final int TRIES = 5;
  private static final int TOO_MANY_REQUESTS = 429;

  private final ObjectMapper json = new ObjectMapper();
  // Without the user and password, so that it is safe in a message.
  private final String url;
  private final @Nullable String userInfo;
  private final HttpClient http;
  private final boolean mayRegister;
  private final Map<String, Class<? extends SpecificRecord>> typeByTopic;

  /**
   * @param settings with the names that Confluent's clients use
   * @param typeByTopic all that an operator must register, if this client may not
   */
  public SchemaRegistry(
      URI address,
      Map<String, String> settings,
      Map<String, Class<? extends SpecificRecord>> typeByTopic) {
    this.typeByTopic = typeByTopic;
    mayRegister = !"false".equalsIgnoreCase(settings.get(AUTO_REGISTER));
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
    return name.startsWith(PREFIX) || name.startsWith("basic.auth.") || name.equals(AUTO_REGISTER);
  }

  /** The id under which a topic's records are written. Registers their schema, if it may. */
  int idOf(String topic, Class<? extends SpecificRecord> type) {
    String subject = "/subjects/" + subject(topic);
    Schema schema = Schemas.published(type);
    String why = AUTO_REGISTER + " is false";
    if (mayRegister) {
      HttpResponse<String> registered = post(subject + "/versions", schema);
      if (registered.statusCode() == HttpURLConnection.HTTP_OK) {
        return idIn(registered);
      } else if (registered.statusCode() == HttpURLConnection.HTTP_NOT_FOUND) {
        throw notARegistry();
      }
      why = "when asked to register it, it " + describe(registered);
    }
    // Registries refuse in several ways: a login that may only read, or a mode that is read-only.
    HttpResponse<String> found = post(subject, schema);
    if (found.statusCode() == HttpURLConnection.HTTP_NOT_FOUND) {
      throw failure(
          "lacks this release's schema for the subject %s, and %s. Register each file in %s under the subject that is its name, and repeat the command."
              .formatted(subject(topic), why, exportSchemas()));
    }
    return idIn(found);
  }

  /** Empty if the registry has no Avro schema with this id. */
  Optional<Schema> schema(int id) {
    HttpResponse<String> answer = send(request("/schemas/ids/" + id).build());
    if (answer.statusCode() == HttpURLConnection.HTTP_NOT_FOUND) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Schema.Parser().parse(contentOf(answer).path("schema").asText()));
    } catch (AvroRuntimeException otherFormat) {
      return Optional.empty();
    }
  }

  private static String subject(String topic) {
    return topic + "-value";
  }

  private Path exportSchemas() {
    try {
      Path folder = Files.createTempDirectory("wardline-schemas-");
      for (var topic : typeByTopic.entrySet()) {
        Files.writeString(
            folder.resolve(subject(topic.getKey()) + ".avsc"),
            Schemas.published(topic.getValue()).toString());
      }
      return folder;
    } catch (IOException e) {
      throw failure("lacks a schema, and the schemas cannot be saved for you to register: " + e);
    }
  }

  private HttpResponse<String> post(String path, Schema schema) {
    String body = json.createObjectNode().put("schema", schema.toString()).toString();
    return send(
        request(path)
            .header("Content-Type", MEDIA_TYPE)
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build());
  }

  private HttpRequest.Builder request(String path) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path)).timeout(PATIENCE);
    if (userInfo != null) {
      String credentials = Base64.getEncoder().encodeToString(userInfo.getBytes(UTF_8));
      request.header("Authorization", "Basic " + credentials);
    }
    return request;
  }

  /** Tries again after a fault that may pass. All three calls are safe to repeat. */
  private HttpResponse<String> send(HttpRequest request) {
    for (int tried = 1; ; tried++) {
      String fault;
      try {
        HttpResponse<String> answer = http.send(request, HttpResponse.BodyHandlers.ofString());
        int status = answer.statusCode();
        if (status < HttpURLConnection.HTTP_INTERNAL_ERROR && status != TOO_MANY_REQUESTS) {
          return answer;
        }
        fault = describe(answer);
      } catch (IOException e) {
        fault =
            "cannot be reached (" + e + "). Check the URL and the " + PREFIX + "ssl.* settings.";
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw failure("was not waited for.");
      }
      if (tried == TRIES) {
        throw failure(fault);
      }
      LockSupport.parkNanos(FIRST_PAUSE.toNanos() << (tried - 1));
    }
  }

  private int idIn(HttpResponse<String> answer) {
    JsonNode id = contentOf(answer).path("id");
    if (!id.isInt()) {
      throw notARegistry();
    }
    return id.asInt();
  }

  private JsonNode contentOf(HttpResponse<String> answer) {
    try {
      return switch (answer.statusCode()) {
        case HttpURLConnection.HTTP_OK -> json.readTree(answer.body());
        case HttpURLConnection.HTTP_UNAUTHORIZED, HttpURLConnection.HTTP_FORBIDDEN ->
            throw failure("refused the login. Set " + USER_INFO + " in the --kafka-config file.");
        default -> throw failure(describe(answer));
      };
    } catch (JsonProcessingException e) {
      throw notARegistry();
    }
  }

  private static String describe(HttpResponse<String> answer) {
    return "answered %d: %.200s".formatted(answer.statusCode(), answer.body().strip());
  }

  private LogException notARegistry() {
    return failure("does not speak Confluent's API. Check the URL's path.");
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
