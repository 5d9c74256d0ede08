/** What one settled week hands on to the next: shifts worked, points given up, and rides. */
package org.wardline.planning.carry;
