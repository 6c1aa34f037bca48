// Undercut
// Turns a relief with a pointed tool: down a ramp, along the bottom and up
// the far wall.
// v_side - Side, 0 outside, 1 inside
// v_class - Machining, 0 rough, 1 finish
// v_step - Depth of cut
// v_allowance_x - Allowance X
// v_allowance_z - Allowance Z
// v_start_x - Edge diameter
// v_start_z - Edge Z
// v_width_at - Width measured, 0 top, 1 bottom
// v_width - Width
// v_bottom_is - Bottom given as, 0 absolute, 1 relative
// v_bottom - Bottom diameter / Depth
// v_tilt - Surface angle
// v_angle_1 - Ramp angle
// v_angle_2 - Far wall angle
// v_corner_1 - Corner 1, 0 chamfer, 1 radius
// v_size_1 - Corner 1 size
// v_radius_2 - Radius 2
// v_radius_3 - Radius 3
// dPerm 7 - Result of a helper macro, scratch
// dPerm 29 - Length of the flat between the corners of the tool, scratch
// dPerm 32 - Contour walk, last u, scratch
// dPerm 36 - Turning, the air between a rapid and the stock, scratch
// dPerm 37 - Turning, the X at which the tool runs along Z, scratch
// dPerm 49 - Nose radius, point angle or rows of teeth
// dPerm 50 - Tool width or diameter
// dPerm 74 - Safe Z
// dPerm 84 - Above 0 between two calls of an unbroken run
void UNDERCUT(double v_side, double v_class, double v_step, double v_allowance_x, double v_allowance_z, double v_start_x, double v_start_z, double v_width_at, double v_width, double v_bottom_is, double v_bottom, double v_tilt, double v_angle_1, double v_angle_2, double v_corner_1, double v_size_1, double v_radius_2, double v_radius_3)
{
  double v_is_kept;
  double v_lean;
  double v_toward;
  double v_rise;
  double v_step_up;
  double v_foot_1;
  double v_part;
  double v_stock;
  double v_part_2;
  double v_part_3;
  double v_passes;
  double v_crest;
  double v_pass;
  double v_raised;
  double v_height;
  double v_radius;
  double v_part_4;
  double v_part_5;
  double v_edge;
  double degree;
  // Right whether the control counts in degrees or in radians
  degree = atan(1) / 45;
  v_is_kept = 1;
  v_is_kept = cw_run;
  if (($dPerm[84] <= 0) || (v_is_kept == 0)) {
    // ALARM 17: RESTART AT A TOOL HEADER
    while (1) {
      M0
    }
  }
  $dPerm[84] = 0;
  // Check the arguments
  if ((v_side != floor(fabs(v_side))) || (v_side >= 2)) {
    // ALARM 101: SIDE MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ((v_class != floor(fabs(v_class))) || (v_class >= 2)) {
    // ALARM 102: CLASS MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_step < 0.01) {
    // ALARM 103: STEP MUST BE MIN 0.01
    while (1) {
      M0
    }
  }
  if (v_allowance_x < 0) {
    // ALARM 104: ALLOWANCE X MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_allowance_z < 0) {
    // ALARM 105: ALLOWANCE Z MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_start_x < 0) {
    // ALARM 106: START X MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if ((v_width_at != floor(fabs(v_width_at))) || (v_width_at >= 2)) {
    // ALARM 108: WIDTH AT MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_width == 0) {
    // ALARM 109: WIDTH MUST BE NONZERO
    while (1) {
      M0
    }
  }
  if ((v_bottom_is != floor(fabs(v_bottom_is))) || (v_bottom_is >= 2)) {
    // ALARM 110: BOTTOM IS MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ((v_angle_1 < 1) || (v_angle_1 > 90)) {
    // ALARM 113: ANGLE 1 MUST BE 1 TO 90
    while (1) {
      M0
    }
  }
  if (v_angle_2 < 0) {
    // ALARM 114: ANGLE 2 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if ((v_corner_1 != floor(fabs(v_corner_1))) || (v_corner_1 >= 2)) {
    // ALARM 115: CORNER 1 MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_size_1 < 0) {
    // ALARM 116: SIZE 1 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_radius_2 < 0) {
    // ALARM 117: RADIUS 2 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_radius_3 < 0) {
    // ALARM 118: RADIUS 3 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  CW_CHECK_TOOL(1);
  if ($dPerm[50] != 0) {
    // ALARM 21: TOOL SIZE IS NOT USABLE
    while (1) {
      M0
    }
  }
  v_lean = 90 - v_angle_1;
  v_toward = v_width / fabs(v_width);
  CW_RECESS_DEPTH(v_side, v_start_x, v_start_z, v_bottom_is, v_bottom);
  v_bottom = $dPerm[7];
  CW_RECESS_WIDTH(v_width_at, v_width, v_bottom, v_tilt, v_lean, v_angle_2);
  v_width = $dPerm[7];
  CW_CHECK_RECESS(v_side, v_start_x, v_start_z, v_width * v_toward, v_bottom, v_tilt, v_size_1, v_allowance_x);
  v_rise = $dPerm[7];
  v_step_up = v_width * tan(v_tilt * degree);
  CW_WALL_FOOT(v_bottom, v_lean, v_tilt, v_corner_1, v_size_1, v_radius_2);
  v_foot_1 = $dPerm[7];
  CW_WALL_FOOT(v_bottom + v_step_up, v_angle_2, 0, 0, 0, v_radius_3);
  if (v_width - v_foot_1 - $dPerm[7] - 2 * v_allowance_z <= (-0.0005)) {
    // ALARM 20: TOOL DOES NOT FIT
    while (1) {
      M0
    }
  }
  // The passes count from the highest point that they cut
  CW_CORNER_REACH(v_corner_1, v_size_1, -v_angle_1 - v_tilt, 0);
  v_part = -$dPerm[7] * sin(v_tilt * degree);
  if (v_part < v_step_up) {
    v_part = v_step_up;
  }
  v_stock = v_part + v_bottom - v_allowance_x;
  if (v_class == 0) {
    v_part_2 = fabs(v_stock - 0.0005) / v_step;
    v_part_3 = floor(fabs(v_part_2));
    if (v_part_2 < 0) {
      v_part_3 = -v_part_3;
    }
    v_passes = v_part_3 + 1;
  } else {
    v_passes = 1;
  }
  CW_CHECK_TURNING_PASSES(v_passes);
  CW_BEGIN_CUT();
  $dPerm[29] = 2 * v_allowance_z;
  v_side = 2 * v_side - 1;
  v_start_x = v_start_x - 2 * v_side * v_rise;
  CW_APPROACH_TURNING(v_start_x - 2 * v_side * (v_allowance_x + $dPerm[36]), v_start_z);
  // On a rising base, the crest of corner 1 lies this far below the sharp
  // edge
  v_crest = $dPerm[7] * sin(v_tilt * degree) - v_corner_1 * v_size_1 * (1 - cos(v_tilt * degree));
  v_pass = 0;
  while (v_pass < v_passes) {
    // The bottom is raised, and its radii shrink to stay inside the finished
    // ones
    v_raised = v_stock * (v_passes - 1 - v_pass) / v_passes;
    v_height = v_bottom - v_raised;
    v_radius = v_radius_2 - v_raised / (1 - cos(v_angle_1 * degree));
    // Down the ramp. The tip is on the side of the nose that faces the far
    // wall
    CW_BEGIN_WALK(1, v_start_x, v_start_z + 2 * v_toward * $dPerm[49], v_side, -v_toward, 1, v_allowance_x, v_allowance_z);
    if (v_height > v_crest + 0.0005) {
      v_part_4 = v_radius;
      if (v_part_4 < $dPerm[49]) {
        v_part_4 = $dPerm[49];
      }
      CW_WALK_CORNER(v_rise, 0, 90 + v_tilt, v_lean, v_corner_1, v_size_1, 1, v_height / cos(v_lean * degree) - v_part_4 * tan((45 - v_lean / 2) * degree), 90 - v_lean);
      CW_WALK_CORNER(v_rise + v_height, v_height * tan(v_lean * degree), v_lean, 90, 1, v_radius, 0, 0, 0);
    } else {
      CW_WALK_TO(v_rise + v_height - $dPerm[49], -$dPerm[7] - $dPerm[49] - $dPerm[29], 0, 0, 0);
    }
    // Along the bottom and up the far wall, without lifting
    CW_BEGIN_WALK(1, v_start_x, v_start_z + v_toward * v_width, v_side, v_toward, 0, v_allowance_x, v_allowance_z);
    $dPerm[32] = 9999;
    v_height = v_height + v_step_up;
    v_radius = v_radius_3 - v_raised / (1 - sin(v_angle_2 * degree));
    v_part_5 = v_radius;
    if (v_part_5 < $dPerm[49]) {
      v_part_5 = $dPerm[49];
    }
    v_edge = v_rise - v_step_up;
    CW_WALK_CORNER(-v_height * tan(v_angle_2 * degree), -v_edge - v_height, 0, 90 - v_angle_2, 1, v_radius, 0, 0, 0);
    CW_WALK_CORNER(0, -v_edge, 90 - v_angle_2, 0, 0, 0, -1, v_height / cos(v_angle_2 * degree) - v_part_5 * tan((45 - v_angle_2 / 2) * degree), 90 - v_angle_2);
    CW_WALK_TO($dPerm[32], $dPerm[49] + $dPerm[36], 0, 0, 0);
    v_pass = v_pass + 1;
  }
  G0 X=$dPerm[37]
  G0 Z=$dPerm[74]
  $dPerm[84] = 1;
}
