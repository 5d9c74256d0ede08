/**
 * The folders that commands write: a week's results, made from its log alone, and preference pages.
 */
package org.wardline.reports;
