package org.wardline.planning.revise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Duty;

/**
 * The rosters that a head nurse wants, as read from a file that she edited.
 *
 * @param dutiesByWard the whole roster of each ward that the file speaks of, by slot, task and id
 * @param fromRun the run whose roster she edited, if the file says so
 * @param notices what was set aside or assumed, for her to see
 */
public record EditedRoster(
    Map<String, List<Duty>> dutiesByWard, Optional<String> fromRun, List<String> notices) {}
