package org.wardline.transport;

import java.util.Set;
import org.wardline.events.RunOpened;
import org.wardline.log.agent.Outbox;

/**
 * What all the phases of one run share.
 *
 * @param present the wards that have not timed out, in the run's order. The agent keeps it current
 */
record RunContext(RunOpened opening, Set<String> present, Outbox outbox) {}
