package org.wardline.cli.run;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.wardline.cli.jvm.OptimisingCompiler;
import org.wardline.cli.options.ClusterOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.log.kafka.Cluster;
import org.wardline.planning.BadInputException;
import org.wardline.planning.kafka.AgentService;
import org.wardline.planning.kafka.AgentService.Role;
import org.wardline.planning.kafka.Connection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs agents until the process is told to stop. */
@Command(name = "agent", description = "Serves every run on a cluster, until it is stopped.")
public final class AgentCommand extends Subcommand {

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
    OptimisingCompiler.allow();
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
    try (Connection connection = where.prepared(where.connect())) {
      serve(connection.cluster(), stop);
    } finally {
      stopped.complete(true);
    }
    return Exit.DONE;
  }

  private void serve(Cluster cluster, CountDownLatch stop) throws InterruptedException {
    Set<Role> roles =
        role == Role.TRANSPORT && !noBilling ? Set.of(role, Role.BILLING) : Set.of(role);
    String ready = "Serving " + role.name().toLowerCase(Locale.ROOT) + ".";
    try (AgentService service = new AgentService(cluster)) {
      service.serve(roles, stop, () -> screen().print(ready));
    }
  }
}
