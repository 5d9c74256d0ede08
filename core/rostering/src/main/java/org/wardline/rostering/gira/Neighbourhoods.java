package org.wardline.rostering.gira;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wardline.rostering.search.SeededRandom;

/** Picks a few places of a whole roster to solve again: those of people who might trade. */
final class Neighbourhoods {
  private static final int TOURNAMENT_SIZES = 8;

  private final PlaceAssignment roster;
  private final SeededRandom dice;

  Neighbourhoods(PlaceAssignment roster, SeededRandom dice) {
    this.roster = roster;
    this.dice = dice;
  }

  /** The first of the places is the one that is to change. */
  List<Place> next() {
    boolean mending = roster.gaps() > 0 && dice.below(4) == 0;
    Place first = mending ? uncovered() : dear();
    int holder = roster.value(first);
    int taker = mending ? someoneShort() : taker(first);
    int third = dice.below(2) == 0 ? dice.below(roster.nobody) : roster.nobody;
    int thirds = 1 + dice.below(3);
    List<Place> places = new ArrayList<>(List.of(first));
    for (Place place : roster.places) {
      int value = roster.value(place);
      boolean taken =
          value == roster.nobody
              ? dice.below(roster.places.size()) < 2
              : (value == taker || value == holder || value == third) && dice.below(3) < thirds;
      if (taken && place.index() != first.index()) {
        places.add(place);
      }
    }
    return places;
  }

  /** Of some places, the one whose opening saves the most. */
  private Place dear() {
    Place dearest = any();
    double least = Double.POSITIVE_INFINITY;
    for (int left = 1 << dice.below(TOURNAMENT_SIZES) >> 1; left > 0; left--) {
      Place place = any();
      roster.mark();
      int value = roster.clear(place);
      if (roster.outlay() < least) {
        least = roster.outlay();
        dearest = place;
      }
      roster.fill(place, value);
    }
    return dearest;
  }

  /** Of some people, the one who would fill the place most cheaply, rules aside. */
  private int taker(Place place) {
    int holder = roster.clear(place);
    int cheapest = holder;
    double least = Double.POSITIVE_INFINITY;
    for (int left = 2 << dice.below(TOURNAMENT_SIZES / 2); left > 0; left--) {
      int person = place.domain()[dice.below(place.domain().length - 1)];
      if (person != holder && !roster.works(person, place.slot())) {
        roster.fill(place, person);
        if (roster.outlay() < least) {
          least = roster.outlay();
          cheapest = person;
        }
        roster.clear(place);
      }
    }
    roster.fill(place, holder);
    return cheapest;
  }

  private Place uncovered() {
    List<Place> empty =
        roster.places.stream()
            .filter(it -> roster.value(it) == roster.nobody && HardCost.of(it.ifEmpty()) > 0)
            .toList();
    return empty.isEmpty() || dice.below(4) == 0 ? any() : empty.get(dice.below(empty.size()));
  }

  private int someoneShort() {
    int[] people =
        IntStream.range(0, roster.nobody).filter(p -> roster.schedule(p).gaps > 0).toArray();
    return people.length == 0 || dice.below(2) == 0
        ? dice.below(roster.nobody)
        : people[dice.below(people.length)];
  }

  private Place any() {
    return roster.places.get(dice.below(roster.places.size()));
  }
}
