/**
 * What one trip costs. Other packages know prices only through {@link
 * org.wardline.negotiation.fares.TripPricer}.
 */
package org.wardline.negotiation.fares;
