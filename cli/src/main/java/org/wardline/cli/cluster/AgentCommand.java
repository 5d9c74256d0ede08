package org.wardline.cli.cluster;

import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.wardline.cli.BadInputException;
import org.wardline.cli.Exit;
import org.wardline.log.kafka.Catalog;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.Topics;
import org.wardline.negotiation.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs agents until the process is told to stop. */
@Command(name = "agent", description = "Serves every run on a cluster, until it is stopped.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class AgentCommand implements Callable<Integer> {
  enum Role {
    WARDS,
    TRANSPORT,
    BILLING
  }

  @Spec private CommandSpec command;
  @Mixin private ClusterOptions where;

  @Parameters(paramLabel = "ROLE", description = "wards, transport (which also bills) or billing.")
  private Role role;

  @Option(names = "--no-billing", description = "Leave billing to a process of its own.")
  private boolean noBilling;

  @Override
  public Integer call() throws InterruptedException {
    if (!where.isExternal()) {
      throw new BadInputException("Agents need a cluster to share. Name one with --bootstrap.");
    }
    CountDownLatch stop = new CountDownLatch(1);
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    // On SIGTERM, leave the group first, so that the other processes take over at once.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  stop.countDown();
                  stopped.join();
                }));
    try (Connection connection = where.connect()) {
      Topics.prepare(connection.cluster()).forEach(command.commandLine().getErr()::println);
      serve(connection.cluster(), stop);
    } finally {
      stopped.complete(true);
    }
    return Exit.DONE;
  }

  private void serve(Cluster cluster, CountDownLatch stop) throws InterruptedException {
    try (Catalog catalog = new Catalog(cluster);
        Hosts hosts = new Hosts(cluster)) {
      // An agent that cannot read the runs would skip their events, so it had better not start.
      catalog.runs();
      if (role == Role.WARDS) {
        hosts.startWards(host -> host.serveAll(catalog, Engine.VERSION));
      } else if (role == Role.TRANSPORT) {
        hosts.startTransport(host -> host.serveAll(catalog, Engine.VERSION));
      }
      if (role == Role.BILLING || (role == Role.TRANSPORT && !noBilling)) {
        hosts.startBilling();
      }
      boolean announced = false;
      while (!stop.await(100, TimeUnit.MILLISECONDS)) {
        hosts.check();
        if (!announced && hosts.areRunning()) {
          announced = true;
          command
              .commandLine()
              .getOut()
              .println("Serving " + role.name().toLowerCase(Locale.ROOT) + ".");
        }
      }
    }
  }
}
