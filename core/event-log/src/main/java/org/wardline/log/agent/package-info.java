/** Agents as deterministic state machines, and the events between them. Knows no Kafka. */
package org.wardline.log.agent;
