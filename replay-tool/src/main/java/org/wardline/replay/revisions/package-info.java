/** Checks one run against another. */
package org.wardline.replay.revisions;
