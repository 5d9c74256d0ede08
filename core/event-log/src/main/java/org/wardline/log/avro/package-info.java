/** Events as bytes: on topics, in a schema registry and in log files. */
package org.wardline.log.avro;
