package org.wardline.reports.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wardline.reports.view.Colour;

/** Fills the templates that the build compiled. They escape every value for where it stands. */
public final class Templates {
  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);
  private static final Map<String, String> ASSETS = new ConcurrentHashMap<>();

  private Templates() {}

  public static byte[] render(String template, Map<String, Object> parameters) {
    StringOutput page = new StringOutput();
    ENGINE.render(template + ".jte", parameters, page);
    return page.toString().getBytes(UTF_8);
  }

  /** A style sheet or script among this package's resources, for a page to carry inside it. */
  public static String asset(String name) {
    return ASSETS.computeIfAbsent(name, Templates::load);
  }

  /** A style rule for each of the five colours. */
  public static String colours() {
    return Arrays.stream(Colour.values())
        .map(each -> "." + each.word() + "{--fill:#" + each.fill + ";--on-fill:#" + each.ink + "}")
        .collect(joining("\n"));
  }

  /** A relative path as a URL. */
  public static String link(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  private static String load(String name) {
    try (InputStream in = requireNonNull(Templates.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
