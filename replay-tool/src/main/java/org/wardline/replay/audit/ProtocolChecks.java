package org.wardline.replay.audit;

import org.wardline.log.agent.ProtocolName;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.protocol.MarketProtocolCheck;
import org.wardline.replay.audit.protocol.NoNegotiationCheck;
import org.wardline.replay.audit.protocol.PoolProtocolCheck;
import org.wardline.replay.audit.protocol.ProtocolCheck;
import org.wardline.replay.audit.protocol.loops.CentralProtocolCheck;
import org.wardline.replay.audit.protocol.loops.ManagersProtocolCheck;
import org.wardline.replay.audit.protocol.token.TokenProtocolCheck;
import org.wardline.replay.audit.wards.HospitalProgress;

/** Chooses the check of a run's protocol. */
final class ProtocolChecks {
  private ProtocolChecks() {}

  static ProtocolCheck of(HospitalProgress progress) {
    ProtocolName protocol =
        ProtocolName.find(progress.protocol())
            .orElseThrow(
                () ->
                    new Violation("this release cannot check the protocol " + progress.protocol()));
    return switch (protocol) {
      case MARKET, REPAIR -> new MarketProtocolCheck(progress);
      case NONE -> new NoNegotiationCheck();
      case POOL -> new PoolProtocolCheck(progress);
      case SYNCHRONIZED -> CentralProtocolCheck.inTurn(progress);
      case CONCURRENT -> CentralProtocolCheck.sideBySide(progress);
      case RESOURCE_MANAGERS -> new ManagersProtocolCheck(progress);
      case TOKEN -> new TokenProtocolCheck(progress);
    };
  }
}
