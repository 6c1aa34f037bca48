// Checks where a recess lies, and gives the height of its base above the
// edge of wall 1
// v_side - side
// v_x - x
// v_z - z
// v_width - width
// v_depth - depth
// v_tilt - tilt
// v_edge - edge
// v_allowance - allowance
// dPerm 7 - Result of a helper macro, scratch
// dPerm 49 - Nose radius, point angle or rows of teeth
void CW_CHECK_RECESS(double v_side, double v_x, double v_z, double v_width, double v_depth, double v_tilt, double v_edge, double v_allowance)
{
  double v_step_up;
  double v_part;
  double v_part_2;
  double v_rise;
  double v_least_diameter;
  double v_part_3;
  double degree;
  // Right whether the control counts in degrees or in radians
  degree = atan(1) / 45;
  v_step_up = fabs(v_width) * tan(v_tilt * degree);
  v_part = v_step_up;
  if (v_part > 0) {
    v_part = 0;
  }
  if (v_depth + v_part <= v_allowance + 0.0005) {
    // ALARM 35: BOTTOM IS NOT IN THE PART
    while (1) {
      M0
    }
  }
  v_part_2 = v_step_up;
  if (v_part_2 < 0) {
    v_part_2 = 0;
  }
  v_rise = v_part_2 + (v_edge + $dPerm[49]) * fabs(tan(v_tilt * degree));
  v_least_diameter = v_x;
  if (v_side == 2) {
    v_part_3 = v_width;
    if (v_part_3 > 0) {
      v_part_3 = 0;
    }
    v_least_diameter = v_least_diameter + 2 * v_part_3;
    v_z = v_z + v_rise;
    v_width = 0;
  } else {
    if (v_side == 0) {
      v_least_diameter = v_least_diameter - 2 * v_depth;
    }
    v_x = v_x - 2 * v_rise * (2 * v_side - 1);
  }
  if (v_least_diameter <= (-0.0005)) {
    // ALARM 37: CUT IS PAST THE AXIS
    while (1) {
      M0
    }
  }
  CW_CHECK_TURNING_ROOM(v_side, v_x, v_z, v_width, v_allowance);
  $dPerm[7] = v_rise;
}
