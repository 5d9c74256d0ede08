package org.wardline.transport;

import org.wardline.log.agent.ProtocolName;
import org.wardline.transport.protocol.NoNegotiation;
import org.wardline.transport.protocol.Protocol;
import org.wardline.transport.protocol.ProtocolContext;
import org.wardline.transport.protocol.central.CentralProtocol;
import org.wardline.transport.protocol.managers.ManagersProtocol;
import org.wardline.transport.protocol.market.MarketProtocol;
import org.wardline.transport.protocol.market.RepairProtocol;
import org.wardline.transport.protocol.pool.PoolProtocol;
import org.wardline.transport.protocol.token.TokenProtocol;

/** Chooses the transport agent's side of a run's protocol. */
final class Protocols {
  private Protocols() {}

  static Protocol open(ProtocolContext context) {
    return switch (ProtocolName.of(context.terms())) {
      case MARKET -> new MarketProtocol(context);
      case NONE -> new NoNegotiation();
      case POOL -> new PoolProtocol(context);
      case SYNCHRONIZED -> CentralProtocol.inTurn(context);
      case CONCURRENT -> CentralProtocol.sideBySide(context);
      case RESOURCE_MANAGERS -> new ManagersProtocol(context);
      case TOKEN -> new TokenProtocol(context);
      case REPAIR -> new RepairProtocol(context);
    };
  }
}
