/** Writing files safely: whole folders and files, CSV and JSON, and file names from users' text. */
package org.wardline.reports.folder;
