package org.wardline.system.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The three calls of Confluent's API that Wardline makes, with faults to order. Ids count from 1.
 */
final class FakeRegistry implements AutoCloseable {
  /** In the place of a status: it closes the connection without an answer. */
  static final int HANG_UP = 0;

  private final HttpServer server;
  // Each is a request's whole body, which is also the answer for its id.
  private final List<String> schemas = new CopyOnWriteArrayList<>();
  private final Set<List<String>> registered = ConcurrentHashMap.newKeySet();
  private final Queue<Integer> faults = new ConcurrentLinkedQueue<>();
  private volatile int statusOfRegistering = 200;

  FakeRegistry() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::handle);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  void failNextCalls(Integer... statuses) {
    faults.addAll(List.of(statuses));
  }

  void refuseToRegister(int status) {
    statusOfRegistering = status;
  }

  /** As an operator would. */
  void register(String subject, String schema) {
    store(subject, "{\"schema\":\"" + schema.replace("\\", "\\\\").replace("\"", "\\\"") + "\"}");
  }

  List<String> subjects() {
    return registered.stream().map(version -> version.get(0)).toList();
  }

  private void store(String subject, String body) {
    if (!schemas.contains(body)) {
      schemas.add(body);
    }
    registered.add(List.of(subject, body));
  }

  private void handle(HttpExchange call) throws IOException {
    try (call) {
      String body = new String(call.getRequestBody().readAllBytes(), UTF_8);
      String[] path = call.getRequestURI().getPath().split("/", -1);
      Integer fault = faults.poll();
      if (fault != null) {
        if (fault != HANG_UP) {
          answer(call, fault, "{}");
        }
      } else if (path[1].equals("schemas")) {
        int id = Integer.parseInt(path[3]);
        boolean known = id >= 1 && id <= schemas.size();
        answer(call, known ? 200 : 404, known ? schemas.get(id - 1) : "{}");
      } else if (path.length > 3 && statusOfRegistering != 200) {
        answer(call, statusOfRegistering, "{}");
      } else {
        if (path.length > 3) {
          store(path[2], body);
        }
        boolean known = registered.contains(List.of(path[2], body));
        answer(call, known ? 200 : 404, "{\"id\":" + (schemas.indexOf(body) + 1) + "}");
      }
    }
  }

  static void answer(HttpExchange call, int status, String body) throws IOException {
    byte[] bytes = body.getBytes(UTF_8);
    try (call) {
      call.sendResponseHeaders(status, bytes.length);
      call.getResponseBody().write(bytes);
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
