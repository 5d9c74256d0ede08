/** Deletes the people from runs that have ended. */
package org.wardline.planning.expire;
