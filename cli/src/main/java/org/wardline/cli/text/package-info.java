/** How every command and page words things: numbers, dates, tables and lines on a terminal. */
package org.wardline.cli.text;
