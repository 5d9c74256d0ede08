package org.wardline.cli.operate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.catalog.SealSignature;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Event;
import org.wardline.events.RunSealed;
import org.wardline.files.KeyFiles;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Outbox;
import org.wardline.log.avro.LogFile;
import org.wardline.log.signing.SigningKey;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.Submission;

class KeysTest {
  // A key for this test alone. Made with `openssl genpkey -algorithm ed25519`, `openssl pkey
  // -pubout` and `openssl pkeyutl -sign -rawin`.
  private static final String OPENSSL_SECRET =
      "MC4CAQAwBQYDK2VwBCIEIPZu/Yrra6hFKnIn9CaMC3YvP373jMvAMfiZ5lWemFbL";
  private static final String OPENSSL_PUBLIC =
      "MCowBQYDK2VwAyEAmO0Fhw+wiQgZNEGQ++4Todwl1b2ZCayBn7wVJb08Gio=";
  private static final String OPENSSL_SIGNATURE =
      "bg+9RZZqc+pTJ4tAoupPdrB7u2+dmQci1FkPZZ1LNDo450f5jVM6Aks63QIL/pmC6+qOPFoqBbDtlADp+dzCDQ==";

  @TempDir private Path folder;

  private static List<Event> run(NightAndMorning files) {
    return Agents.negotiate(
        new Submission(files.week(NightAndMorning.MONDAY), NightAndMorning.TERMS));
  }

  private Path saved(String name, List<Event> events, Optional<SealSignature> signature)
      throws IOException {
    LogFile.write(events, signature, folder.resolve(name));
    return folder.resolve(name);
  }

  @Test
  void keysAndSignaturesAreThoseOfOpenssl() {
    String pem = "-----BEGIN PRIVATE KEY-----\n" + OPENSSL_SECRET + "\n-----END PRIVATE KEY-----\n";
    SigningKey key = SigningKey.fromPem(pem).orElseThrow();
    Event seal =
        new Outbox("run", Address.TRANSPORT).send(Address.BILLING, null, new RunSealed(List.of()));

    assertThat(key.pem()).isEqualTo(pem);
    assertThat(key.verifyingKey().pem())
        .isEqualTo(
            "-----BEGIN PUBLIC KEY-----\n" + OPENSSL_PUBLIC + "\n-----END PUBLIC KEY-----\n");
    assertThat(key.sign(Event.newBuilder(seal).setDigest("digest").build()).getSignature())
        .isEqualTo(OPENSSL_SIGNATURE);
  }

  @Test
  void verifyCatchesALogThatWasMadeAnewWhateverBecameOfItsSignature() throws IOException {
    Command.succeed("keygen", folder.resolve("north"));
    SigningKey key = KeyFiles.signing(folder.resolve("north.key"));
    List<Object> verify = List.of("replay", "verify", "--public-key", folder.resolve("north.pub"));
    List<Event> real = run(new NightAndMorning());
    List<Event> forged = run(new NightAndMorning().target(8));
    Optional<SealSignature> signature = Optional.of(key.sign(real.get(real.size() - 1)));
    Optional<SealSignature> forgers =
        Optional.of(SigningKey.generate().sign(forged.get(forged.size() - 1)));

    Command.succeed(
        "replay", "rerun", saved("real", real, signature), "--out", folder.resolve("again"));
    assertThat(folder.resolve("again/events.avro")).hasSameBinaryContentAs(folder.resolve("real"));
    assertThat(Command.succeed(verify, folder.resolve("real")).out())
        .contains("Signed with the key " + key.verifyingKey().fingerprint());
    assertThat(
            Command.expect(Exit.FAILED, "replay", "verify", saved("kept", forged, signature)).err())
        .contains("changed after it was signed");
    assertThat(
            Command.expect(Exit.FAILED, verify, saved("stripped", forged, Optional.empty())).err())
        .contains("no signature");
    assertThat(Command.expect(Exit.FAILED, verify, saved("other", forged, forgers)).err())
        .contains("not one that you gave");
    Optional<SealSignature> nonsense =
        Optional.of(SealSignature.newBuilder().setPublicKey("").setSignature("?").build());
    assertThat(Command.expect(Exit.FAILED, verify, saved("nonsense", real, nonsense)).err())
        .contains("fails its audit");
  }

  @Test
  void aKeyIsPrivateAndIsNeverReplacedOrShown() throws IOException {
    Path secret = folder.resolve("north.key");
    Command.succeed("keygen", folder.resolve("north"));
    String pem = Files.readString(secret);
    Files.writeString(folder.resolve("south.pub"), "mine");

    assertThat(Files.getPosixFilePermissions(secret))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(Command.refusal("keygen", folder.resolve("north"))).contains("no key has yet");
    Command.refusal("keygen", folder.resolve("south"));
    assertThat(secret).hasContent(pem);
    assertThat(folder.resolve("south.key")).doesNotExist();
    assertThat(Command.refusal("replay", "verify", folder, "--public-key", secret))
        .contains("no public Ed25519 key")
        .doesNotContain("MC4CAQ");
  }
}
