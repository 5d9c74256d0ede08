package org.wardline.system.kafka;

import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A key store with a fresh certificate for 127.0.0.1, which serves as its own trust store. */
record SelfSigned(Path store) {
  static final String PASSWORD = "store-secret";

  static SelfSigned create(Path scratch) throws Exception {
    Path store = scratch.resolve("tls.p12");
    try (Child keytool =
        new Child(
            scratch,
            List.of(Child.jdkTool("keytool"), "-genkeypair", "-keyalg", "EC", "-alias", "test"),
            List.of("-dname", "CN=test", "-ext", "san=ip:127.0.0.1"),
            List.of("-keystore", store, "-storepass", PASSWORD))) {
      keytool.awaitSuccess();
    }
    return new SelfSigned(store);
  }

  Map<String, String> trustSettings(String prefix) {
    return Map.of(
        prefix + "ssl.truststore.location",
        store.toString(),
        prefix + "ssl.truststore.password",
        PASSWORD);
  }

  SSLContext serverContext() throws Exception {
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }
}
