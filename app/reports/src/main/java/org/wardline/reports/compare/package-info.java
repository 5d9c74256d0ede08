/** The protocols side by side on one week: what each achieves, and what it takes. */
package org.wardline.reports.compare;
