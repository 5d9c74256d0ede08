package org.wardline.replay.audit;

import org.wardline.log.agent.ProtocolName;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.protocol.MarketSteps;
import org.wardline.replay.audit.protocol.NoSteps;
import org.wardline.replay.audit.protocol.PoolSteps;
import org.wardline.replay.audit.protocol.Steps;
import org.wardline.replay.audit.protocol.loops.CentralSteps;
import org.wardline.replay.audit.protocol.loops.ManagerSteps;
import org.wardline.replay.audit.protocol.token.TokenSteps;
import org.wardline.replay.audit.wards.HospitalProgress;

/** Chooses the check of a run's protocol. */
final class ProtocolChecks {
  private ProtocolChecks() {}

  static Steps of(HospitalProgress books) {
    ProtocolName protocol =
        ProtocolName.find(books.protocol())
            .orElseThrow(
                () -> new Violation("this release cannot check the protocol " + books.protocol()));
    return switch (protocol) {
      case MARKET, REPAIR -> new MarketSteps(books);
      case NONE -> new NoSteps();
      case POOL -> new PoolSteps(books);
      case SYNCHRONIZED -> CentralSteps.inTurn(books);
      case CONCURRENT -> CentralSteps.sideBySide(books);
      case RESOURCE_MANAGERS -> new ManagerSteps(books);
      case TOKEN -> new TokenSteps(books);
    };
  }
}
