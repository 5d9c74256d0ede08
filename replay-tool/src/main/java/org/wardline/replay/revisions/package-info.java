/**
 * What is checked of one run besides its events: its signature, its overrides, and that it states
 * truly the plans that it replaces.
 */
package org.wardline.replay.revisions;
