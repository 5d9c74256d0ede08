/** The log of the use cases, on Kafka. */
package org.wardline.planning.kafka;
