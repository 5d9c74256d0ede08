/** The output folder. Every file in it is made from the run's log alone. */
package org.wardline.reports;
