/** What accounts asks: the bill of a period or of some dates, and what happened to a ride. */
package org.wardline.planning.bill;
