package org.flukeprint.match.edge;

/** Two edges whose positions a warp has paired. */
record Pairing(Profile own, Relief ownRelief, Profile other, Relief otherRelief, Warp warp) {
  int size() {
    return own.seen.length;
  }

  int partner(int position) {
    return warp.partner(position);
  }

  /** How well both edges are seen at this position of the first. */
  double seen(int position) {
    return warp.hasPartner(position) ? own.seen[position] * other.seen[partner(position)] : 0;
  }

  /** The product of the two reliefs, at a position that has a partner. */
  double shared(int position) {
    double shared = 0;
    for (int band = 0; band < Profile.BANDS; band++) {
      shared += ownRelief.bands[band][position] * otherRelief.bands[band][partner(position)];
    }
    return shared;
  }

  /** The mean of their squares, which the product reaches when they are equal. */
  double energy(int position) {
    int partner = partner(position);
    return (ownRelief.energy[position] * other.seen[partner]
            + otherRelief.energy[partner] * own.seen[position])
        / 2;
  }

  /** The first position whose partner lies at or beyond this position of the other edge. */
  int ownPosition(int otherPosition) {
    int position = 0;
    while (position < size() - 1 && partner(position) < otherPosition) {
      position++;
    }
    return position;
  }
}
