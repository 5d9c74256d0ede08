package org.wardline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.wardline.cli.terminal.Exit;

/** What one command did, run in this process. */
public record Command(int exit, String out, String err) {
  /** Lists among the words are spliced in. */
  public static Command run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = flatten(words).toArray(String[]::new);
    int exit = Wardline.execute(new PrintWriter(out, true), new PrintWriter(err, true), args);
    return new Command(exit, out.toString(), err.toString());
  }

  public static Command succeed(Object... words) {
    return expect(Exit.DONE, words);
  }

  public static Command expect(int exit, Object... words) {
    Command done = run(words);
    assertThat(done.exit).as(done.err).isEqualTo(exit);
    return done;
  }

  /** Returns what the user is told of the bad input. */
  public static String refusal(Object... words) {
    return expect(Exit.BAD_INPUT, words).err;
  }

  public static List<String> flatten(Object... words) {
    return Stream.of(words)
        .flatMap(
            word ->
                word instanceof Collection<?> many
                    ? flatten(many.toArray()).stream()
                    : Stream.of(word.toString()))
        .toList();
  }
}
