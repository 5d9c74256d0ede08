package org.wardline.cli.batch;

import java.io.PrintWriter;
import java.util.Locale;
import org.wardline.catalog.RunListing;
import org.wardline.events.BidAwarded;
import org.wardline.events.Event;
import org.wardline.events.SeatsRequested;
import org.wardline.events.TariffPosted;
import org.wardline.events.WardTimedOut;
import org.wardline.log.agent.Address;
import org.wardline.negotiation.Money;

/**
 * Shows how a run is going: one line that is redrawn on a terminal, and a few plain ones in a log.
 */
public final class Progress implements AutoCloseable {
  private static final String CLEAR_LINE = "\r\033[K";
  private static final int BAR_WIDTH = 20;
  private static final int PLAIN_LINES = 5;
  private static final int EVENTS_PER_PLAIN_LINE = 5_000;

  private final PrintWriter out;
  private final boolean terminal;
  private final String currency;
  private int wards;
  private int wardsReady;
  private int round;
  private int events;
  private String figures = "";

  public Progress(PrintWriter out, boolean terminal, String currency) {
    this.out = out;
    this.terminal = terminal;
    this.currency = currency;
  }

  void begin(RunListing run, int logged, boolean sealed) {
    wards = run.getWards().size();
    String state =
        sealed
            ? "is settled already, with this input"
            : logged > 0 ? "resumes after " + logged + " events" : "begins";
    line("Run " + run.getRun() + " " + state + ".");
  }

  void saw(Event event) {
    Object body = event.getBody();
    events++;
    if (body instanceof SeatsRequested) {
      advance(++wardsReady, wards, "wards have their own best roster");
    } else if (body instanceof BidAwarded award) {
      figures =
          String.format(
              Locale.ROOT,
              ": transport %,.0f %s, %,d points given up",
              Money.decimal(award.getTransportCost(), currency),
              currency,
              award.getPointsGivenUp());
    } else if (body instanceof TariffPosted tariff && tariff.getRound() > round) {
      round = tariff.getRound();
      advance(round, tariff.getRounds(), "rounds" + figures);
    } else if (body instanceof WardTimedOut) {
      line("Ward " + Address.wardName(event.getRecipient()) + " did not answer in time.");
    } else if (round == 0 && events > wards * 4) {
      // A protocol with no set number of rounds.
      show("Negotiating: " + events + " events", events % EVENTS_PER_PLAIN_LINE == 0);
    }
  }

  private void advance(int done, int all, String what) {
    int filled = done * BAR_WIDTH / all;
    String bar = terminal ? "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " : "";
    int lines = round == 0 ? 1 : PLAIN_LINES;
    show(bar + done + "/" + all + " " + what, done * lines / all > (done - 1) * lines / all);
  }

  private void show(String text, boolean worthALine) {
    if (terminal) {
      out.print(CLEAR_LINE + text);
      out.flush();
    } else if (worthALine) {
      out.println(text);
    }
  }

  private void line(String text) {
    out.println(terminal ? CLEAR_LINE + text : text);
  }

  @Override
  public void close() {
    show("", false);
  }
}
