/** The tables that wards keep as a grid, with staff down and days across, and the codes in them. */
package org.wardline.files.grid;
