/** The event log: agents, their events as bytes, and Kafka. Knows no nurses. */
package org.wardline.log;
