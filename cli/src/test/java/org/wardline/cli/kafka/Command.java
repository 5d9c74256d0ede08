package org.wardline.cli.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.wardline.cli.Wardline;

/** What one command did, run in this process. */
record Command(int exit, String out, String err) {
  /** Lists among the words are spliced in. */
  static Command run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = flatten(words).toArray(String[]::new);
    int exit = Wardline.execute(new PrintWriter(out, true), new PrintWriter(err, true), args);
    return new Command(exit, out.toString(), err.toString());
  }

  static Command succeed(Object... words) {
    Command done = run(words);
    assertThat(done.exit).as(done.err).isZero();
    return done;
  }

  static List<String> flatten(Object... words) {
    return Stream.of(words)
        .flatMap(
            word ->
                word instanceof Collection<?> many
                    ? flatten(many.toArray()).stream()
                    : Stream.of(word.toString()))
        .toList();
  }
}
