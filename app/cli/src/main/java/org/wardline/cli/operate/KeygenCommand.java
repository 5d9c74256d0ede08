package org.wardline.cli.operate;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.files.KeyFiles;
import org.wardline.log.signing.SigningKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes a hospital's key. */
@Command(name = "keygen", description = "Makes a key that signs the seals of runs.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class KeygenCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "NAME", description = "The files are NAME.key and NAME.pub.")
  private Path name;

  @Override
  public Integer call() {
    SigningKey key = SigningKey.generate();
    Path secret = Path.of(name + ".key");
    Path open = Path.of(name + ".pub");
    KeyFiles.write(key, secret, open);
    Screen screen = Screen.of(command);
    screen.print("Made the key " + key.verifyingKey().fingerprint() + ".");
    screen.print(
        "Keep %s secret, and give it to `run` and `replan` with --sign-key.".formatted(secret));
    screen.print("Hand %s to your auditor, for `replay verify --public-key`.".formatted(open));
    return Exit.DONE;
  }
}
