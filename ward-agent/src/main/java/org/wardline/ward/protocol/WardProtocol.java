package org.wardline.ward.protocol;

import org.wardline.events.Event;

/** A ward's part in one protocol, between its request for seats and the choice of its draft. */
public interface WardProtocol {
  void receive(Event event);
}
