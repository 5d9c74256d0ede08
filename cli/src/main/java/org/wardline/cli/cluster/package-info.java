/** Reaching Kafka, embedded or not, and the long-running agent processes. */
package org.wardline.cli.cluster;
