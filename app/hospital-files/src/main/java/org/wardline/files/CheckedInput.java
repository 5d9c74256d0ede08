package org.wardline.files;

import java.util.List;
import org.wardline.negotiation.WeekInput;

/**
 * An input that was read without errors.
 *
 * @param notices what was set aside or assumed, one row each, for the user to see
 * @param isNamed whether the settings give the hospital's name; if not, it is the folder's
 */
public record CheckedInput(WeekInput input, List<String> notices, boolean isNamed) {}
