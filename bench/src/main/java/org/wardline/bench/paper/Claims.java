package org.wardline.bench.paper;

import java.time.LocalDate;
import org.wardline.cli.example.SyntheticHospital;
import org.wardline.log.avro.Schemas;
import org.wardline.negotiation.WeekInput;

/** Prints every measure. All are counts, so they are the same on any machine. Argument: SEEDS. */
public final class Claims {
  private static final LocalDate WEEK = LocalDate.of(2027, 1, 3);

  private Claims() {}

  public static void main(String[] args) {
    Schemas.prepareAvro();
    int seeds = args.length == 0 ? 3 : Integer.parseInt(args[0]);
    WeekInput small = SyntheticHospital.generate(4, WEEK);
    SolverClaims.print(small, seeds);
    ProtocolClaims.print(small, seeds);
    ProtocolClaims.print(SyntheticHospital.generate(12, WEEK), seeds);
  }
}
