package org.wardline.rostering.gira;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wardline.rostering.search.SeededRandom;

/** Picks a few places of a whole roster to solve again: those of people who might swap. */
final class Neighbourhoods {
  /**
   * A choice is the best of a random sample, whose size is one of so many: 0, 1, 2, 4 and so on.
   */
  private static final int SAMPLE_SIZES = 8;

  /** While there are gaps, one neighbourhood in so many is aimed at one. */
  private static final int GAP_ODDS = 4;

  /** An empty place is opened too with a chance of so many in the number of all places. */
  private static final int EMPTY_PLACES = 2;

  private final PlaceAssignment roster;
  private final SeededRandom random;

  Neighbourhoods(PlaceAssignment roster, SeededRandom random) {
    this.roster = roster;
    this.random = random;
  }

  /** The first of the places is the one that is to change. */
  List<Place> next() {
    boolean closingGap = roster.gaps() > 0 && random.below(GAP_ODDS) == 0;
    Place first = closingGap ? uncovered() : costlyPlace();
    int holder = roster.value(first);
    int taker = closingGap ? someoneShort() : taker(first);
    // Half the time a third person joins. A third, two thirds or all of their places are opened.
    int third = random.below(2) == 0 ? random.below(roster.nobody) : roster.nobody;
    int thirdsOpened = 1 + random.below(3);
    List<Place> places = new ArrayList<>(List.of(first));
    for (Place place : roster.places) {
      int value = roster.value(place);
      boolean taken =
          value == roster.nobody
              ? random.below(roster.places.size()) < EMPTY_PLACES
              : (value == taker || value == holder || value == third)
                  && random.below(3) < thirdsOpened;
      if (taken && place.index() != first.index()) {
        places.add(place);
      }
    }
    return places;
  }

  /** Of some places, the one whose opening saves the most. */
  private Place costlyPlace() {
    Place costliest = any();
    double least = Double.POSITIVE_INFINITY;
    for (int left = 1 << random.below(SAMPLE_SIZES) >> 1; left > 0; left--) {
      Place place = any();
      roster.mark();
      int value = roster.clear(place);
      if (roster.costSinceMark() < least) {
        least = roster.costSinceMark();
        costliest = place;
      }
      roster.fill(place, value);
    }
    return costliest;
  }

  /** Of some people, the one who would fill the place most cheaply, rules aside. */
  private int taker(Place place) {
    int holder = roster.clear(place);
    int cheapest = holder;
    double least = Double.POSITIVE_INFINITY;
    for (int left = 2 << random.below(SAMPLE_SIZES / 2); left > 0; left--) {
      int person = place.domain()[random.below(place.domain().length - 1)];
      if (person != holder && !roster.works(person, place.slot())) {
        roster.fill(place, person);
        if (roster.costSinceMark() < least) {
          least = roster.costSinceMark();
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
    return empty.isEmpty() || random.below(4) == 0 ? any() : empty.get(random.below(empty.size()));
  }

  private int someoneShort() {
    int[] people =
        IntStream.range(0, roster.nobody).filter(p -> roster.schedule(p).gaps > 0).toArray();
    return people.length == 0 || random.below(2) == 0
        ? random.below(roster.nobody)
        : people[random.below(people.length)];
  }

  private Place any() {
    return roster.places.get(random.below(roster.places.size()));
  }
}
