/** Results as CSV and JSON, for other programs. */
package org.wardline.reports.tables;
