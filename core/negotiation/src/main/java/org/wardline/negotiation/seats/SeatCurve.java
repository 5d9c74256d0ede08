package org.wardline.negotiation.seats;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.wardline.events.SeatAmounts;
import org.wardline.negotiation.week.Slot;

/** An amount for a ward's first seat from one town, its second, and so on, in each served slot. */
public final class SeatCurve {
  private final List<Slot> slots;
  private final LineTown town;
  private final int seats;
  private final long[] amounts;

  /** All zero. */
  public SeatCurve(TransportNetwork network, LineTown town, int seats) {
    this.slots = network.week().slots();
    this.town = town;
    this.seats = seats;
    this.amounts = new long[slots.size() * seats];
  }

  public static SeatCurve read(TransportNetwork network, SeatAmounts sent) {
    SeatCurve curve = new SeatCurve(network, network.town(sent.getTown()), sent.getSeats());
    Iterator<Long> amounts = sent.getAmounts().iterator();
    for (Slot slot : curve.slots) {
      for (int seat = 0; slot.served() && seat < curve.seats; seat++) {
        curve.add(slot.index(), seat, amounts.next());
      }
    }
    return curve;
  }

  public SeatAmounts write() {
    List<Long> served = new ArrayList<>(amounts.length);
    for (Slot slot : slots) {
      for (int seat = 0; slot.served() && seat < seats; seat++) {
        served.add(get(slot.index(), seat));
      }
    }
    return new SeatAmounts(town.name(), seats, served);
  }

  public LineTown town() {
    return town;
  }

  public int seats() {
    return seats;
  }

  /** Seats count from 0. */
  public long get(int slot, int seat) {
    return amounts[slot * seats + seat];
  }

  public void add(int slot, int seat, long amount) {
    amounts[slot * seats + seat] += amount;
  }
}
