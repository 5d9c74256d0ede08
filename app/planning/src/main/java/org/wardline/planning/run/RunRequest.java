package org.wardline.planning.run;

import org.wardline.events.Terms;
import org.wardline.negotiation.WeekInput;

/**
 * A week that someone wants planned.
 *
 * @param draft whether it is only a trial, which bills nothing
 * @param fresh whether it takes nothing from earlier weeks
 */
public record RunRequest(WeekInput input, Terms terms, boolean draft, boolean fresh) {}
