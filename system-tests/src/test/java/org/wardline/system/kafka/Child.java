package org.wardline.system.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.wardline.cli.Command;
import org.wardline.cli.Wardline;

/** A real process, which a test may kill at any moment. */
final class Child implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 180;

  private final Process process;
  private final Path output;

  Child(Path scratch, Object... command) throws IOException {
    output = Files.createTempFile(scratch, "output", ".txt");
    process =
        new ProcessBuilder(Command.flatten(command))
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
  }

  static Child wardline(Path scratch, Object... args) throws IOException {
    return java(scratch, Wardline.class, args);
  }

  static Child java(Path scratch, Class<?> main, Object... args) throws IOException {
    return new Child(
        scratch,
        jdkTool("java"),
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xmx600m",
            "-Djava.io.tmpdir=" + scratch),
        List.of("-cp", System.getProperty("java.class.path"), main.getName()),
        List.of(args));
  }

  static Path jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(output), UTF_8);
  }

  void awaitOutput(String text) throws Exception {
    await(() -> output().contains(text));
  }

  /** Fails if the process ends first. */
  void await(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      boolean hopeful = process.isAlive() && System.nanoTime() - deadline < 0;
      if (condition.call()) {
        return;
      }
      assertThat(hopeful).as("still waiting, after:%n%s", output()).isTrue();
      Thread.sleep(5);
    }
  }

  int awaitExit() throws Exception {
    await(() -> !process.isAlive());
    return process.exitValue();
  }

  void awaitSuccess() throws Exception {
    assertThat(awaitExit()).as(output()).isZero();
  }

  /** Stops every thread for a while, as a machine that is very busy does. */
  void pause(Duration time) throws Exception {
    signal("STOP");
    Thread.sleep(time.toMillis());
    signal("CONT");
  }

  private void signal(String name) throws Exception {
    try (Child kill =
        new Child(output.getParent(), "sh", "-c", "kill -" + name + " " + process.pid())) {
      kill.awaitSuccess();
    }
  }

  /** Asks it to end, and waits until it has. */
  void stop() throws Exception {
    process.destroy();
    awaitExit();
  }

  /** kill -9, which must find it still running. */
  void kill() throws IOException {
    assertThat(process.isAlive()).as("it ended before the kill:%n%s", output()).isTrue();
    close();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
