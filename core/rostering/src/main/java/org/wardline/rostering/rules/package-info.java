/**
 * The rules about one person's schedule, and the counters whose totals a {@link
 * org.wardline.rostering.model.TotalLimit} limits. Each is a small record that knows nothing of
 * files, penalties or searches.
 */
package org.wardline.rostering.rules;
