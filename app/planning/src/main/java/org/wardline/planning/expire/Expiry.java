package org.wardline.planning.expire;

import java.util.List;

/**
 * What an expiry does to one hospital.
 *
 * @param runs those that expire now
 * @param needed those that have ended, but stand on days of a period that has not
 * @param lastPlan whether the plan from which the next run would follow on expires too
 */
public record Expiry(String hospital, List<String> runs, List<String> needed, boolean lastPlan) {}
