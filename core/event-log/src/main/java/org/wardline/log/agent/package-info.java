/** Agents as deterministic state machines, and the mail between them. Knows no Kafka. */
package org.wardline.log.agent;
