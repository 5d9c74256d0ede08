/** The log on Kafka: topics, the catalog of runs, and agents hosted on Kafka Streams. */
package org.wardline.log.kafka;
