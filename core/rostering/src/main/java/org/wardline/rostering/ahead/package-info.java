/**
 * Plans a period with an eye on the days that follow it. {@link
 * org.wardline.rostering.ahead.LookAhead} is the way in.
 */
package org.wardline.rostering.ahead;
