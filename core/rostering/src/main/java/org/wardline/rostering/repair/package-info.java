/** Mends a roster with as few changes as will do. It knows only the model. */
package org.wardline.rostering.repair;
