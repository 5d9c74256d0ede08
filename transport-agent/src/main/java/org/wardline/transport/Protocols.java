package org.wardline.transport;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wardline.negotiation.RunTerms;
import org.wardline.transport.protocol.NoNegotiation;
import org.wardline.transport.protocol.Protocol;
import org.wardline.transport.protocol.ProtocolContext;
import org.wardline.transport.protocol.central.CentralProtocol;
import org.wardline.transport.protocol.managers.ManagersProtocol;
import org.wardline.transport.protocol.market.MarketProtocol;
import org.wardline.transport.protocol.market.RepairProtocol;
import org.wardline.transport.protocol.pool.PoolProtocol;
import org.wardline.transport.protocol.token.TokenProtocol;

/** The protocols, by the names that users choose them by. */
public final class Protocols {
  public static final String DEFAULT = "market";

  private static final Map<String, Function<ProtocolContext, Protocol>> BY_NAME =
      new LinkedHashMap<>();

  static {
    BY_NAME.put(DEFAULT, MarketProtocol::new);
    BY_NAME.put("none", floor -> new NoNegotiation());
    BY_NAME.put("pool", PoolProtocol::new);
    BY_NAME.put("synchronized", CentralProtocol::inTurn);
    BY_NAME.put("concurrent", CentralProtocol::sideBySide);
    BY_NAME.put("resource-managers", ManagersProtocol::new);
    BY_NAME.put("token", TokenProtocol::new);
  }

  private Protocols() {}

  public static List<String> names() {
    return List.copyOf(BY_NAME.keySet());
  }

  public static Protocol open(ProtocolContext floor) {
    if (floor.terms().getProtocol().equals(RunTerms.REPAIR)) {
      return new RepairProtocol(floor);
    }
    Function<ProtocolContext, Protocol> protocol = BY_NAME.get(floor.terms().getProtocol());
    if (protocol == null) {
      throw new IllegalArgumentException("No protocol is called " + floor.terms().getProtocol());
    }
    return protocol.apply(floor);
  }
}
