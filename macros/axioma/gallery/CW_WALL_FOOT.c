// Checks the corners of a wall, and gives the distance from its edge to
// the nose on the bottom
// v_depth - depth
// v_lean - lean
// v_tilt - tilt
// v_kind - kind
// v_size - size
// v_radius - radius
// dPerm 7 - Result of a helper macro, scratch
// dPerm 49 - Nose radius, point angle or rows of teeth
void CW_WALL_FOOT(double v_depth, double v_lean, double v_tilt, double v_kind, double v_size, double v_radius)
{
  double v_slope;
  double v_part;
  double degree;
  // Right whether the control counts in degrees or in radians
  degree = atan(1) / 45;
  CW_CORNER_REACH(v_kind, v_size, v_lean - 90 - v_tilt, 0);
  v_slope = tan((45 - v_lean / 2) * degree);
  if ($dPerm[7] + v_radius * v_slope >= v_depth / cos(v_lean * degree) + 0.0005) {
    // ALARM 34: CORNER IS TOO LARGE
    while (1) {
      M0
    }
  }
  v_part = v_radius;
  if (v_part < $dPerm[49]) {
    v_part = $dPerm[49];
  }
  $dPerm[7] = v_depth * tan(v_lean * degree) + v_part * v_slope;
}
