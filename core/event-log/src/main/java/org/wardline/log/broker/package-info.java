/** A real Kafka broker inside this process. */
package org.wardline.log.broker;
