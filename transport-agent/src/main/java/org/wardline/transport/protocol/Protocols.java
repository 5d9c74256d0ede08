package org.wardline.transport.protocol;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wardline.negotiation.RunTerms;
import org.wardline.transport.protocol.central.CentralLoops;
import org.wardline.transport.protocol.managers.Delegation;
import org.wardline.transport.protocol.market.Market;
import org.wardline.transport.protocol.market.RepairRounds;
import org.wardline.transport.protocol.pool.Pool;
import org.wardline.transport.protocol.token.TokenRing;

/** The protocols, by the names that users choose them by. */
public final class Protocols {
  public static final String DEFAULT = "market";

  private static final Map<String, Function<Floor, Protocol>> BY_NAME = new LinkedHashMap<>();

  static {
    BY_NAME.put(DEFAULT, Market::new);
    BY_NAME.put("none", floor -> new NoNegotiation());
    BY_NAME.put("pool", Pool::new);
    BY_NAME.put("synchronized", CentralLoops::inTurn);
    BY_NAME.put("concurrent", CentralLoops::sideBySide);
    BY_NAME.put("resource-managers", Delegation::new);
    BY_NAME.put("token", TokenRing::new);
  }

  private Protocols() {}

  public static List<String> names() {
    return List.copyOf(BY_NAME.keySet());
  }

  public static Protocol open(Floor floor) {
    if (floor.terms().getProtocol().equals(RunTerms.REPAIR)) {
      return new RepairRounds(floor);
    }
    Function<Floor, Protocol> protocol = BY_NAME.get(floor.terms().getProtocol());
    if (protocol == null) {
      throw new IllegalArgumentException("No protocol is called " + floor.terms().getProtocol());
    }
    return protocol.apply(floor);
  }
}
