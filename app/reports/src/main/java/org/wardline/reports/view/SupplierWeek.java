package org.wardline.reports.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wardline.events.Hospital;
import org.wardline.events.TransportSupplier;
import org.wardline.reports.folder.FileNames;

/**
 * One transport company's period, across all its lines.
 *
 * @param folder where its files are, in the output folder
 */
public record SupplierWeek(String name, String folder, List<MarkedRide> rides) {
  /** Stands for whoever drives the lines that name no supplier. */
  private static final String UNNAMED = "Transport";

  /** By name. */
  static List<SupplierWeek> of(Hospital hospital, List<MarkedRide> rides) {
    Map<String, String> ofLine = new HashMap<>();
    for (TransportSupplier supplier : hospital.getSuppliers()) {
      supplier.getLines().forEach(line -> ofLine.put(line, supplier.getName()));
    }
    String unnamed = unlike(ofLine.values(), UNNAMED);
    Map<String, List<MarkedRide>> bySupplier = new TreeMap<>();
    hospital
        .getTowns()
        .forEach(
            town ->
                bySupplier.put(ofLine.getOrDefault(town.getLine(), unnamed), new ArrayList<>()));
    for (MarkedRide ride : rides) {
      bySupplier
          .computeIfAbsent(ofLine.getOrDefault(ride.line(), unnamed), unseen -> new ArrayList<>())
          .add(ride);
    }
    FileNames files = new FileNames(bySupplier.keySet());
    return bySupplier.entrySet().stream()
        .map(
            it ->
                new SupplierWeek(it.getKey(), "suppliers/" + files.of(it.getKey()), it.getValue()))
        .toList();
  }

  /** A supplier that happens to have this name must not get other companies' passengers. */
  private static String unlike(Collection<String> suppliers, String name) {
    return suppliers.contains(name) ? unlike(suppliers, "Other " + name) : name;
  }

  /** Every day of the plan, and any other on which one of its rides sets out. */
  public SortedMap<LocalDate, List<MarkedRide>> days(WeekView week) {
    SortedMap<LocalDate, List<MarkedRide>> days = MarkedRide.byDate(rides, week.zone());
    week.run().ownDays().forEach(day -> days.putIfAbsent(day, List.of()));
    return days;
  }
}
