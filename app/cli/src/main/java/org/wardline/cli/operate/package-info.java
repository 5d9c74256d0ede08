/** The operator's commands: expiry, keys, and the move to a cluster. */
package org.wardline.cli.operate;
