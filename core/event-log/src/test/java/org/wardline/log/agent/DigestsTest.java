package org.wardline.log.agent;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardline.events.Event;
import org.wardline.events.Rule;
import org.wardline.events.WardClosed;

class DigestsTest {
  @Test
  void followsTheDocumentedForm() throws Exception {
    Event event = new Outbox("r", "s").send("t", null, new WardClosed(3));

    String form =
        "00" // no previous digest
            + "00 0272  02 0273  04 00  06 0274  08 00  0a 00" // run, sender, ... step; no cause
            + "0e 14"
            + HexFormat.of().formatHex("WardClosed".getBytes(UTF_8))
            + "00 06 01" // the body's one field, and its end
            + "01";
    byte[] digest =
        MessageDigest.getInstance("SHA-256").digest(HexFormat.of().parseHex(form.replace(" ", "")));
    assertThat(event.getDigest()).isEqualTo(HexFormat.of().formatHex(digest));
  }

  @Test
  void dependsOnEverythingTheSenderSaidBefore() {
    assertThat(secondDigestAfter(1))
        .isEqualTo(secondDigestAfter(1))
        .isNotEqualTo(secondDigestAfter(2));
  }

  @Test
  void tellsAHardRuleFromOneOfWeightZero() {
    Rule.Builder rule =
        Rule.newBuilder()
            .setKind("k")
            .setWho(List.of())
            .setShifts(List.of())
            .setWeekdays(List.of())
            .setDates(List.of())
            .setValue(1);
    assertThat(Digests.of(rule.build())).isNotEqualTo(Digests.of(rule.setWeight(0).build()));
  }

  private static String secondDigestAfter(int firstDraft) {
    Outbox outbox = new Outbox("r", "s");
    outbox.send("t", null, new WardClosed(firstDraft));
    return outbox.send("t", null, new WardClosed(0)).getDigest();
  }
}
