package org.wardline.planning.calendar;

import java.time.LocalDate;
import java.util.List;
import org.wardline.billing.BillingTerms;
import org.wardline.catalog.PlanPublished;
import org.wardline.events.Hospital;
import org.wardline.events.Town;
import org.wardline.planning.week.SettledWeek;

/** A settled run that its command wants in the calendar. */
public sealed interface Candidate {
  SettledWeek plan();

  /** It stands already, since the command is a retry. */
  record Standing(SettledWeek plan) implements Candidate {}

  /**
   * It is to stand on these days.
   *
   * @param request the digest by which a retry of the command will be known
   * @param fresh whether the run took nothing from earlier weeks
   */
  record New(SettledWeek plan, List<LocalDate> days, String request, boolean fresh)
      implements Candidate {
    BillingTerms terms() {
      Hospital hospital = plan.hospital();
      return BillingTerms.newBuilder()
          .setHospital(hospital.getName())
          .setRun(plan.run())
          .setTimezone(hospital.getCalendar().getTimezone())
          .setLines(hospital.getTowns().stream().map(Town::getLine).distinct().toList())
          .setWards(plan.opening().getWards())
          .setSuppliers(hospital.getSuppliers())
          .setCostCentres(hospital.getCostCentres())
          .build();
    }

    public PlanPublished publication() {
      return PlanPublished.newBuilder()
          .setRun(plan.run())
          .setWeek(plan.settlement().getWeek())
          .setRevision(plan.opening().getRevision())
          .setDays(days)
          .setEdition(plan.edition())
          .setRequest(request)
          .setFresh(fresh)
          .build();
    }
  }
}
