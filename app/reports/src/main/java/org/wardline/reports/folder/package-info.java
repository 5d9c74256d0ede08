/** Writing files safely: whole folders, CSV for Excel, and file names from users' text. */
package org.wardline.reports.folder;
