/**
 * The HTML pages. Each is one file that needs no network. The templates are in src/main/jte, and
 * the styles and scripts are this package's resources.
 */
package org.wardline.reports.pages;
