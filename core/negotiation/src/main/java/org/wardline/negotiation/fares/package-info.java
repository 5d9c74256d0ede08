/** What one trip costs: fares, tariffs and the cheapest mix of vehicles. */
package org.wardline.negotiation.fares;
