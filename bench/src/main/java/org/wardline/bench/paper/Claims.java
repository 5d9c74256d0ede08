package org.wardline.bench.paper;

import java.time.LocalDate;
import org.wardline.files.example.SyntheticHospital;
import org.wardline.log.avro.Schemas;
import org.wardline.negotiation.WeekInput;

/** Prints every measure. All are counts, so they are the same on any machine. */
public final class Claims {
  private static final LocalDate WEEK = LocalDate.of(2027, 1, 3);

  private Claims() {}

  public static void main(String[] args) {
    Schemas.prepareAvro();
    WeekInput small = SyntheticHospital.generate(4, WEEK);
    SolverClaims.print(small);
    ProtocolClaims.print(small, 5);
    ProtocolClaims.print(SyntheticHospital.generate(12, WEEK), 5);
    ProtocolClaims.print(SyntheticHospital.generate(54, WEEK), 2);
  }
}
