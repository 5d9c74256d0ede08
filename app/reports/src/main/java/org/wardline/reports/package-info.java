/** The folders and files that commands write. A period's results are made from its log alone. */
package org.wardline.reports;
