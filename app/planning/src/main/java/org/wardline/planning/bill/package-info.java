/** What a week was billed. */
package org.wardline.planning.bill;
