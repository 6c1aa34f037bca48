// Width of a recess between its top edges
// v_width_at - width_at
// v_width - width
// v_depth - depth
// v_tilt - tilt
// v_lean_1 - lean_1
// v_lean_2 - lean_2
// dPerm 7 - Result of a helper macro, scratch
void CW_RECESS_WIDTH(double v_width_at, double v_width, double v_depth, double v_tilt, double v_lean_1, double v_lean_2)
{
  double v_part;
  double degree;
  // Right whether the control counts in degrees or in radians
  degree = atan(1) / 45;
  v_part = v_lean_1;
  if (v_part < v_lean_2) {
    v_part = v_lean_2;
  }
  if (fabs(v_tilt) + v_part >= 89.5) {
    // ALARM 36: WALL LEANS TOO FAR
    while (1) {
      M0
    }
  }
  v_width = fabs(v_width);
  if (v_width_at == 1) {
    v_width = (v_width + v_depth * (tan(v_lean_1 * degree) + tan(v_lean_2 * degree))) / (1 - tan(v_tilt * degree) * tan(v_lean_2 * degree));
  }
  $dPerm[7] = v_width;
}
