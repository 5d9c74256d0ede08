/** Each ward's files as they were understood, for its head nurse to look over before a run. */
package org.wardline.reports.review;
