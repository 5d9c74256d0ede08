/** What every part of the audit uses: the calendar, addresses, and the way to object. */
package org.wardline.replay.audit.basis;
