package org.wardline.cli.terminal;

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
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.Submission;

/**
 * Shows how a run is going: one row that is redrawn on a terminal, and a few plain ones in a log.
 */
public final class Progress implements RunObserver, AutoCloseable {
  private static final String CLEAR_ROW = "\r\033[K";
  private static final int BAR_WIDTH = 20;
  private static final int PLAIN_ROWS = 5;
  private static final int EVENTS_PER_PLAIN_ROW = 5_000;

  private final PrintWriter out;
  private final boolean terminal;
  private String currency = "";
  private int wards;
  private int wardsReady;
  private int round;
  private int events;
  private String figures = "";

  public Progress(PrintWriter out, boolean terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  @Override
  public void begins(RunListing run, Submission submission, int logged, boolean sealed) {
    wardsReady = 0;
    round = 0;
    events = 0;
    figures = "";
    currency = submission.input().hospital().getCurrency();
    wards = run.getWards().size();
    String state =
        sealed
            ? "is settled already, with this input"
            : logged > 0 ? "resumes after " + logged + " events" : "begins";
    notice("Run " + run.getRun() + " " + state + ".");
  }

  @Override
  public void saw(Event event) {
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
      notice("Ward " + Address.wardName(event.getRecipient()) + " did not answer in time.");
    } else if (round == 0 && events > wards * 4) {
      // A protocol with no set number of rounds.
      show("Negotiating: " + events + " events", events % EVENTS_PER_PLAIN_ROW == 0);
    }
  }

  private void advance(int done, int all, String what) {
    int filled = done * BAR_WIDTH / all;
    String bar = terminal ? "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " : "";
    int rows = round == 0 ? 1 : PLAIN_ROWS;
    show(bar + done + "/" + all + " " + what, done * rows / all > (done - 1) * rows / all);
  }

  private void show(String text, boolean worthARow) {
    if (terminal) {
      out.print(CLEAR_ROW + text);
      out.flush();
    } else if (worthARow) {
      out.println(text);
    }
  }

  @Override
  public void notice(String text) {
    out.println((terminal ? CLEAR_ROW : "") + Words.printable(text));
  }

  @Override
  public void close() {
    show("", false);
  }
}
