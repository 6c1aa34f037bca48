// Stock removal
// Turns, bores or faces a step of two straight edges, with a chamfer or
// radius at each of its three corners.
// v_side - Side, 0 outside, 1 inside
// v_class - Machining, 0 rough, 1 finish
// v_passes - Passes, 0 along, 1 across
// v_middle_by - Middle point by, 0 x2_z2, 1 x2_a1, 2 x2_a2, 3 z2_a1, 4
// z2_a2
// v_step - Depth of cut
// v_allowance_x - Allowance X
// v_allowance_z - Allowance Z
// v_start_x - Stock diameter
// v_start_z - Stock face
// v_depth - Depth at the face
// v_length - Length
// v_first - Middle depth / Middle length
// v_second - Middle length / First edges angle / Second edges angle
// v_corner_1 - Corner 1, 0 chamfer, 1 radius
// v_size_1 - Corner 1 size
// v_corner_2 - Corner 2, 0 chamfer, 1 radius
// v_size_2 - Corner 2 size
// v_corner_3 - Corner 3, 0 chamfer, 1 radius
// v_size_3 - Corner 3 size
// dPerm 7 - Result of a helper macro, scratch
// dPerm 25 - Roughing, peck of a blade or 0, scratch
// dPerm 26 - Roughing, u where the stock ends, scratch
// dPerm 27 - Roughing, step between passes, scratch
// dPerm 28 - Roughing, u of the next pass, scratch
// dPerm 32 - Contour walk, last u, scratch
// dPerm 36 - Turning, the air between a rapid and the stock, scratch
// dPerm 37 - Turning, the X at which the tool runs along Z, scratch
// dPerm 49 - Nose radius, point angle or rows of teeth
// dPerm 50 - Tool width or diameter
// dPerm 74 - Safe Z
// dPerm 84 - Above 0 between two calls of an unbroken run
void STOCKREMOVAL(double v_side, double v_class, double v_passes, double v_middle_by, double v_step, double v_allowance_x, double v_allowance_z, double v_start_x, double v_start_z, double v_depth, double v_length, double v_first, double v_second, double v_corner_1, double v_size_1, double v_corner_2, double v_size_2, double v_corner_3, double v_size_3)
{
  double v_is_kept;
  double v_forward;
  double v_x2;
  double v_z2;
  double v_slope;
  double v_part;
  double v_part_2;
  double v_heading_1;
  double v_heading_2;
  double v_edge_1;
  double v_edge_2;
  double v_bend;
  double v_leg_1;
  double v_leg_2;
  double v_leg_3;
  double v_reach;
  double v_whole;
  double v_stock;
  double v_part_3;
  double v_part_4;
  double v_part_5;
  double v_equal;
  double v_walk;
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
  if ((v_passes != floor(fabs(v_passes))) || (v_passes >= 2)) {
    // ALARM 103: PASSES MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ((v_middle_by != floor(fabs(v_middle_by))) || (v_middle_by >= 5)) {
    // ALARM 104: MIDDLE BY MUST BE 0 TO 4
    while (1) {
      M0
    }
  }
  if (v_step < 0.01) {
    // ALARM 105: STEP MUST BE MIN 0.01
    while (1) {
      M0
    }
  }
  if (v_allowance_x < 0) {
    // ALARM 106: ALLOWANCE X MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_allowance_z < 0) {
    // ALARM 107: ALLOWANCE Z MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_start_x < 0) {
    // ALARM 108: START X MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_depth < 0) {
    // ALARM 110: DEPTH MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_length == 0) {
    // ALARM 111: LENGTH MUST BE NONZERO
    while (1) {
      M0
    }
  }
  if ((v_middle_by <= 2) && (v_first < 0)) {
    // ALARM 112: FIRST MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (((v_middle_by == 1) || (v_middle_by == 3) || (v_middle_by == 2) || (v_middle_by == 4)) && ((v_second < 0) || (v_second > 90))) {
    // ALARM 113: SECOND MUST BE 0 TO 90
    while (1) {
      M0
    }
  }
  if ((v_corner_1 != floor(fabs(v_corner_1))) || (v_corner_1 >= 2)) {
    // ALARM 114: CORNER 1 MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_size_1 < 0) {
    // ALARM 115: SIZE 1 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if ((v_corner_2 != floor(fabs(v_corner_2))) || (v_corner_2 >= 2)) {
    // ALARM 116: CORNER 2 MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_size_2 < 0) {
    // ALARM 117: SIZE 2 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if ((v_corner_3 != floor(fabs(v_corner_3))) || (v_corner_3 >= 2)) {
    // ALARM 118: CORNER 3 MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_size_3 < 0) {
    // ALARM 119: SIZE 3 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  CW_CHECK_TOOL(1);
  if (($dPerm[50] != 0) && ($dPerm[50] <= 2 * $dPerm[49] - 0.003)) {
    // ALARM 21: TOOL SIZE IS NOT USABLE
    while (1) {
      M0
    }
  }
  CW_CHECK_TURNING_ROOM(v_side, v_start_x, v_start_z, v_length, v_allowance_x);
  v_forward = v_length / fabs(v_length);
  v_length = fabs(v_length);
  // The middle point, as a depth and a length
  v_x2 = v_first;
  v_z2 = v_second * v_forward;
  if (v_middle_by != 0) {
    if ((v_middle_by == 1) || (v_middle_by == 4)) {
      v_second = 90 - v_second;
    }
    if (v_second >= 89.999) {
      // ALARM 32: PAIR FIXES NO POINT
      while (1) {
        M0
      }
    }
    v_slope = tan(v_second * degree);
    v_z2 = v_first * v_forward;
    if (v_middle_by == 1) {
      v_z2 = (v_depth - v_x2) * v_slope;
    }
    if (v_middle_by == 2) {
      v_z2 = v_length - v_x2 * v_slope;
    }
    if (v_middle_by == 3) {
      v_x2 = v_depth - v_z2 * v_slope;
    }
    if (v_middle_by == 4) {
      v_x2 = (v_length - v_z2) * v_slope;
    }
  }
  if ((fabs(2 * v_x2 - v_depth) >= v_depth + 0.006) || (fabs(2 * v_z2 - v_length) >= v_length + 0.006)) {
    // ALARM 33: MIDDLE POINT IS OUTSIDE
    while (1) {
      M0
    }
  }
  v_part = v_x2;
  if (v_part < 0) {
    v_part = 0;
  }
  v_x2 = v_part;
  if (v_x2 > v_depth) {
    v_x2 = v_depth;
  }
  v_part_2 = v_z2;
  if (v_part_2 < 0) {
    v_part_2 = 0;
  }
  v_z2 = v_part_2;
  if (v_z2 > v_length) {
    v_z2 = v_length;
  }
  if (fabs(v_depth - v_x2 + v_z2 - (v_depth + v_length) / 2) > (v_depth + v_length) / 2 - 0.003) {
    // It lies on an end, so the contour is one straight edge
    v_x2 = v_depth / 2;
    v_z2 = v_length / 2;
  }
  // The edges, and what corner 2 leaves of them
  v_heading_1 = (atan2(v_depth - v_x2, v_z2) / degree);
  v_heading_2 = (atan2(v_x2, v_length - v_z2) / degree);
  v_edge_1 = v_z2 * cos(v_heading_1 * degree) + (v_depth - v_x2) * sin(v_heading_1 * degree);
  v_edge_2 = (v_length - v_z2) * cos(v_heading_2 * degree) + v_x2 * sin(v_heading_2 * degree);
  v_bend = v_heading_2 - v_heading_1;
  CW_CORNER_REACH(v_corner_1, v_size_1, v_heading_1 - 90, 0);
  v_leg_1 = $dPerm[7];
  CW_CORNER_REACH(v_corner_2, v_size_2, v_bend, 0);
  v_leg_2 = $dPerm[7] - 0.0005;
  CW_CORNER_REACH(v_corner_3, v_size_3, -v_heading_2, 0);
  v_leg_3 = $dPerm[7];
  if ((v_leg_1 + v_leg_2 >= v_edge_1) && ((v_size_2 != 0) || (v_leg_3 + v_leg_2 >= v_edge_2) || (v_z2 * sin(v_heading_2 * degree) <= (v_depth + v_leg_1 - v_x2) * cos(v_heading_2 * degree) + 0.0005))) {
    // ALARM 34: CORNER IS TOO LARGE
    while (1) {
      M0
    }
  }
  if ((v_leg_3 + v_leg_2 >= v_edge_2) && ((v_size_2 != 0) || (v_x2 * cos(v_heading_1 * degree) <= (v_length + v_leg_3 - v_z2) * sin(v_heading_1 * degree) + 0.0005))) {
    // ALARM 34: CORNER IS TOO LARGE
    while (1) {
      M0
    }
  }
  // What the nose leaves of the edges
  CW_CORNER_REACH(v_corner_2, v_size_2, v_bend, $dPerm[49]);
  v_reach = $dPerm[7];
  v_edge_1 = v_edge_1 - $dPerm[7];
  v_edge_2 = v_edge_2 - $dPerm[7];
  if (v_size_1 * v_size_3 != 0) {
    CW_CORNER_REACH(v_corner_1, v_size_1, v_heading_1 - 90, $dPerm[49]);
    if ($dPerm[7] >= v_edge_1 + 0.003) {
      CW_CORNER_REACH(v_corner_3, v_size_3, -v_heading_2, $dPerm[49]);
      if ($dPerm[7] >= v_edge_2 + 0.003) {
        // ALARM 45: NOSE IS TOO LARGE FOR STEP
        while (1) {
          M0
        }
      }
    }
  }
  // What the passes have to take
  v_whole = v_depth;
  v_stock = v_depth - v_allowance_x;
  if (v_passes == 1) {
    v_whole = v_length;
    v_stock = v_length - v_allowance_z;
    v_leg_1 = v_leg_3;
  }
  if (v_class == 0) {
    CW_CHECK_TURNING_PASSES((v_whole + v_leg_1) / v_step);
  }
  CW_BEGIN_CUT();
  v_part_3 = v_stock;
  if (v_part_3 < 0) {
    v_part_3 = 0;
  }
  v_part_4 = fabs(v_part_3 - 0.0005) / v_step;
  v_part_5 = floor(fabs(v_part_4));
  if (v_part_4 < 0) {
    v_part_5 = -v_part_5;
  }
  v_equal = v_part_3 / (v_part_5 + 1);
  $dPerm[28] = v_whole - $dPerm[49] + 0.0002 - v_part_3 + v_equal;
  $dPerm[27] = v_step / 2;
  if ($dPerm[27] < v_equal) {
    $dPerm[27] = v_equal;
  }
  $dPerm[26] = v_whole - $dPerm[49] + v_leg_1;
  $dPerm[25] = 0;
  if (v_corner_2 == 0) {
    if (v_reach > $dPerm[49] * tan((v_bend / 2) * degree) + 0.0005) {
      v_bend = v_bend / 2;
    }
  }
  if (v_forward > 0) {
    v_start_z = v_start_z - $dPerm[50];
  }
  v_side = 2 * v_side - 1;
  CW_APPROACH_TURNING(v_start_x - 2 * v_side * (v_allowance_x + $dPerm[36]), v_start_z - v_forward * (v_allowance_z + $dPerm[36]));
  // The passes, then the whole contour
  v_walk = v_class;
  while (v_walk < 2) {
    CW_BEGIN_WALK(v_walk, v_start_x, v_start_z, v_side, v_forward, 1 - fabs(v_walk - v_passes), v_allowance_x, v_allowance_z);
    if (v_walk == v_passes) {
      // From P3 to P1
      CW_WALK_CORNER(0, -v_length, 90, 90 - v_heading_2, v_corner_3, v_size_3, 1, v_edge_2, v_bend);
      CW_WALK_CORNER(v_x2, -v_z2, 90 - v_heading_2, 90 - v_heading_1, v_corner_2, v_size_2, 0, 0, 0);
      CW_WALK_CORNER(v_depth, 0, 90 - v_heading_1, 0, v_corner_1, v_size_1, -1, v_edge_1, v_bend);
    } else {
      // From P1 to P3
      CW_WALK_CORNER(0, -v_depth, 90, v_heading_1, v_corner_1, v_size_1, 1, v_edge_1, v_bend);
      CW_WALK_CORNER(v_z2, -v_x2, v_heading_1, v_heading_2, v_corner_2, v_size_2, 0, 0, 0);
      CW_WALK_CORNER(v_length, 0, v_heading_2, 0, v_corner_3, v_size_3, -1, v_edge_2, v_bend);
    }
    v_walk = v_walk + 1;
  }
  CW_WALK_TO($dPerm[32], $dPerm[49] + $dPerm[36], 0, 0, 0);
  G0 X=$dPerm[37]
  G0 Z=$dPerm[74]
  $dPerm[84] = 1;
}
