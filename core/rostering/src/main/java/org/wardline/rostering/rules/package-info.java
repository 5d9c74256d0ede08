/**
 * The rules about one person's schedule, and the counters that a tally limits. Each is one small
 * unit that knows nothing of files, penalties or searches.
 */
package org.wardline.rostering.rules;
