package org.wardline.planning.export;

import java.util.List;
import org.wardline.billing.RideCost;

/**
 * What changed between two exports of a hospital.
 *
 * @param number counts the hospital's exports from 1
 * @param changes the costs that no longer hold, negated, and then the new ones
 */
public record CostExport(String hospital, int number, List<RideCost> changes) {}
