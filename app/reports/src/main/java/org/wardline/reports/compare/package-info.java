/** Drafts of one period side by side: under each protocol, or at several tolerances and prices. */
package org.wardline.reports.compare;
