/** The HTML pages. Each is one file that needs no network. The templates are in src/main/jte. */
package org.wardline.cli.output.pages;
