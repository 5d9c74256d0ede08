/**
 * Repairs a published roster with as few changes as will do. It knows only the model. {@link
 * org.wardline.rostering.repair.RepairSearch} is the way in.
 */
package org.wardline.rostering.repair;
