package org.wardline.cli.operate;

import java.nio.file.Path;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.files.KeyFiles;
import org.wardline.log.signing.SigningKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Makes a hospital's key. */
@Command(name = "keygen", description = "Makes a key that signs the seals of runs.")
public final class KeygenCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", description = "The files are NAME.key and NAME.pub.")
  private Path name;

  @Override
  public Integer call() {
    SigningKey key = SigningKey.generate();
    Path secret = Path.of(name + ".key");
    Path open = Path.of(name + ".pub");
    KeyFiles.write(key, secret, open);
    screen().print("Made the key " + key.verifyingKey().fingerprint() + ".");
    screen()
        .print(
            "Keep %s secret, and give it to `run` and `replan` with --sign-key.".formatted(secret));
    screen().print("Hand %s to your auditor, for `replay verify --public-key`.".formatted(open));
    return Exit.DONE;
  }
}
