/**
 * Checks the runs that a new run builds on: that their logs pass the audit, and that a run states
 * truly the plans that it replaces.
 */
package org.wardline.replay.revisions;
