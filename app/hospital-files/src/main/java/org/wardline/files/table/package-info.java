/** Finds tables in a folder and hands out their cells, each of which knows where it came from. */
package org.wardline.files.table;
