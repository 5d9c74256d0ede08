package org.wardline.planning.run;

import org.wardline.events.Terms;
import org.wardline.log.agent.Digests;
import org.wardline.negotiation.Engine;
import org.wardline.negotiation.WeekInput;

/**
 * A week that someone wants planned.
 *
 * @param named false if the hospital's name is only that of its folder
 * @param draft whether it is only a trial, which is neither published nor billed
 * @param fresh whether it takes nothing from earlier weeks
 */
public record RunRequest(
    WeekInput input, boolean named, Terms terms, boolean draft, boolean fresh) {
  /** Equal for two commands exactly when one repeats the other. */
  String digest() {
    return Digests.of(input.hospital(), input.wards(), terms, fresh, Engine.VERSION);
  }
}
