package org.rsense.site;

/** What a site protects: it detects intruders, or it measures a field. */
public sealed interface Goal permits Detect, FieldGoal {}
