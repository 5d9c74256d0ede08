/**
 * The entries of the seats table, the price of proposals, and the paper's procedure for changing
 * one entry at a time. The transport agent runs that procedure for all lines, and a resource
 * manager for its own.
 */
package org.wardline.negotiation.changes;
