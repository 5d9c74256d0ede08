/**
 * Checks the runs that a new run builds on: that their logs pass the audit, and that a repair
 * states the earlier revision truly.
 */
package org.wardline.replay.revisions;
