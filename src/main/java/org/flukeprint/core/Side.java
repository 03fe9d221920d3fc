package org.flukeprint.core;

/** The animal's side in view: left when it faces left. Flukes have none. */
public enum Side {
  LEFT,
  RIGHT,
  NONE
}
