/** A settled week, projected from its log alone. All output files are made from it. */
package org.wardline.planning.week;
