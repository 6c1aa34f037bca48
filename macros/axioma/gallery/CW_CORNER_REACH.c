// How far from a corner the nose leaves the straight edge
// v_kind - kind
// v_size - size
// v_turn - turn
// v_nose - nose
// dPerm 7 - Result of a helper macro, scratch
void CW_CORNER_REACH(double v_kind, double v_size, double v_turn, double v_nose)
{
  double v_slope;
  double v_reach;
  double degree;
  // Right whether the control counts in degrees or in radians
  degree = atan(1) / 45;
  v_slope = tan((v_turn / 2) * degree);
  v_reach = v_size * fabs(v_slope);
  if (v_kind == 0) {
    v_reach = v_size + v_nose * tan((v_turn / 4) * degree);
  }
  if (v_reach < v_nose * v_slope) {
    v_reach = v_nose * v_slope;
  }
  $dPerm[7] = v_reach;
}
