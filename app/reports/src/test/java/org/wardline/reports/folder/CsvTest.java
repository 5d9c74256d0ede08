package org.wardline.reports.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.reports.folder.Csv.key;

import java.io.IOException;
import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void formulasStayTextAndNumbersStayNumbers() {
    Csv csv = new Csv("a").row("=1+1", "-Dana", "@x", -3, new BigDecimal("-1.50"), null);
    assertThat(text(csv)).isEqualTo("\uFEFFa\r\n'=1+1,'-Dana,'@x,-3,-1.50,\r\n");
  }

  @Test
  void aKeyMatchesTheInputUnlessItCouldCompute() {
    Csv csv = new Csv("a").row(key("007"), key("-7"), key("+ICU"), key("=1"), key("+SUM(1)"));
    assertThat(text(csv)).endsWith("007,-7,+ICU,'=1,'+SUM(1)\r\n");
  }

  @Property(seed = "1", tries = 200)
  void anyTextIsReadBack(@ForAll @Chars({'"', ',', ';', '\n', '\r', ' ', 'א'}) String text)
      throws IOException {
    Csv csv = new Csv("a").row("x" + text, "y");
    assertThat(CSVParser.parse(text(csv), CSVFormat.RFC4180).getRecords().get(1).toList())
        .containsExactly("x" + text, "y");
  }

  private static String text(Csv csv) {
    return new String(csv.bytes(), UTF_8);
  }
}
