/**
 * The paper's procedure for changing one entry of the seats table at a time. The transport agent
 * runs it for all lines, and a resource manager for its own.
 */
package org.wardline.negotiation.changes;
