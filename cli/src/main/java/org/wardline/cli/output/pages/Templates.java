package org.wardline.cli.output.pages;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.nio.charset.StandardCharsets;

/** Fills the templates that the build compiled. They escape every value for its place. */
public final class Templates {
  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

  private Templates() {}

  public static byte[] render(String template, Object model) {
    StringOutput page = new StringOutput();
    ENGINE.render(template + ".jte", model, page);
    return page.toString().getBytes(StandardCharsets.UTF_8);
  }
}
