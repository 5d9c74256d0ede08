/** Results as plain text. */
package org.wardline.reports.text;
