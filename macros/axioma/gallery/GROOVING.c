// Groove
// Plunges a groove with a blade: outside, in a bore or in a face.
// v_side - Side, 0 outside, 1 inside, 2 face
// v_class - Machining, 0 rough, 1 finish
// v_base - Surface, 0 cylinder, 1 cone
// v_peck - Peck
// v_allowance_x - Allowance X
// v_allowance_z - Allowance Z
// v_start_x - Edge diameter
// v_start_z - Edge Z
// v_width_at - Width measured, 0 top, 1 bottom
// v_width - Width
// v_bottom_is - Bottom given as, 0 absolute, 1 relative
// v_bottom - Bottom diameter / Bottom Z / Depth
// v_tilt - Surface angle
// v_angle_1 - Wall 1 angle
// v_angle_2 - Wall 2 angle
// v_corner_1 - Corner 1, 0 chamfer, 1 radius
// v_size_1 - Corner 1 size
// v_radius_2 - Radius 2
// v_radius_3 - Radius 3
// v_corner_4 - Corner 4, 0 chamfer, 1 radius
// v_size_4 - Corner 4 size
// dPerm 7 - Result of a helper macro, scratch
// dPerm 25 - Roughing, peck of a blade or 0, scratch
// dPerm 26 - Roughing, u where the stock ends, scratch
// dPerm 27 - Roughing, step between passes, scratch
// dPerm 28 - Roughing, u of the next pass, scratch
// dPerm 29 - Length of the flat between the corners of the tool, scratch
// dPerm 34 - Contour frame, Z for each v, scratch
// dPerm 35 - Contour frame, Z for each u, scratch
// dPerm 36 - Turning, the air between a rapid and the stock, scratch
// dPerm 37 - Turning, the X at which the tool runs along Z, scratch
// dPerm 38 - Contour frame, X for each v, scratch
// dPerm 39 - Contour frame, X for each u, scratch
// dPerm 40 - Contour frame, origin Z, scratch
// dPerm 41 - Contour frame, origin X, scratch
// dPerm 49 - Nose radius, point angle or rows of teeth
// dPerm 50 - Tool width or diameter
// dPerm 74 - Safe Z
// dPerm 84 - Above 0 between two calls of an unbroken run
void GROOVING(double v_side, double v_class, double v_base, double v_peck, double v_allowance_x, double v_allowance_z, double v_start_x, double v_start_z, double v_width_at, double v_width, double v_bottom_is, double v_bottom, double v_tilt, double v_angle_1, double v_angle_2, double v_corner_1, double v_size_1, double v_radius_2, double v_radius_3, double v_corner_4, double v_size_4)
{
  double v_is_kept;
  double v_slope;
  double v_wall_allowance;
  double v_floor_allowance;
  double v_toward;
  double v_part;
  double v_rise;
  double v_foot_1;
  double v_flat;
  double v_play;
  double v_centre;
  double v_middle;
  double v_clear;
  double v_down;
  double v_floor;
  double v_place;
  double v_stage;
  double v_walk;
  double v_offset;
  double v_part_2;
  double v_room;
  double v_at_wall;
  double v_depth;
  double v_step;
  double v_part_3;
  double v_part_4;
  double v_equal;
  double v_is_open;
  double v_above;
  double v_other;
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
  if ((v_side != floor(fabs(v_side))) || (v_side >= 3)) {
    // ALARM 101: SIDE MUST BE 0 TO 2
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
  if ((v_base != floor(fabs(v_base))) || (v_base >= 2)) {
    // ALARM 103: BASE MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_peck < 0.01) {
    // ALARM 104: PECK MUST BE MIN 0.01
    while (1) {
      M0
    }
  }
  if (v_allowance_x < 0) {
    // ALARM 105: ALLOWANCE X MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_allowance_z < 0) {
    // ALARM 106: ALLOWANCE Z MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_start_x < 0) {
    // ALARM 107: START X MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if ((v_width_at != floor(fabs(v_width_at))) || (v_width_at >= 2)) {
    // ALARM 109: WIDTH AT MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_width == 0) {
    // ALARM 110: WIDTH MUST BE NONZERO
    while (1) {
      M0
    }
  }
  if ((v_bottom_is != floor(fabs(v_bottom_is))) || (v_bottom_is >= 2)) {
    // ALARM 111: BOTTOM IS MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_angle_1 < 0) {
    // ALARM 114: ANGLE 1 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_angle_2 < 0) {
    // ALARM 115: ANGLE 2 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if ((v_corner_1 != floor(fabs(v_corner_1))) || (v_corner_1 >= 2)) {
    // ALARM 116: CORNER 1 MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_size_1 < 0) {
    // ALARM 117: SIZE 1 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_radius_2 < 0) {
    // ALARM 118: RADIUS 2 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_radius_3 < 0) {
    // ALARM 119: RADIUS 3 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if ((v_corner_4 != floor(fabs(v_corner_4))) || (v_corner_4 >= 2)) {
    // ALARM 120: CORNER 4 MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if (v_size_4 < 0) {
    // ALARM 121: SIZE 4 MUST BE MIN 0
    while (1) {
      M0
    }
  }
  CW_CHECK_BLADE();
  v_slope = 0;
  if (v_base == 1) {
    v_slope = v_tilt;
  }
  v_wall_allowance = v_allowance_z;
  v_floor_allowance = v_allowance_x;
  if (v_side == 2) {
    v_wall_allowance = v_allowance_x;
    v_floor_allowance = v_allowance_z;
  }
  v_toward = v_width / fabs(v_width);
  CW_RECESS_DEPTH(v_side, v_start_x, v_start_z, v_bottom_is, v_bottom);
  v_bottom = $dPerm[7];
  CW_RECESS_WIDTH(v_width_at, v_width, v_bottom, v_slope, v_angle_1, v_angle_2);
  v_width = $dPerm[7];
  v_part = v_size_1;
  if (v_part < v_size_4) {
    v_part = v_size_4;
  }
  CW_CHECK_RECESS(v_side, v_start_x, v_start_z, v_width * v_toward, v_bottom, v_slope, v_part, v_floor_allowance);
  v_rise = $dPerm[7];
  // How far the blade can move along the bottom
  CW_WALL_FOOT(v_bottom, v_angle_1, v_slope, v_corner_1, v_size_1, v_radius_2);
  v_foot_1 = $dPerm[7];
  CW_WALL_FOOT(v_bottom + v_width * tan(v_slope * degree), v_angle_2, -v_slope, v_corner_4, v_size_4, v_radius_3);
  v_flat = $dPerm[50] - 2 * $dPerm[49] + 2 * v_wall_allowance;
  v_play = v_width - v_foot_1 - $dPerm[7] - v_flat;
  if (v_play <= (-0.003)) {
    // ALARM 20: TOOL DOES NOT FIT
    while (1) {
      M0
    }
  }
  if (v_class == 0) {
    CW_CHECK_TURNING_PASSES(((v_width + v_size_1 + v_size_4) / (0.8 * ($dPerm[50] - $dPerm[49])) + 1) * ((v_rise + v_bottom) / v_peck + 1));
  }
  CW_BEGIN_CUT();
  $dPerm[25] = v_peck;
  $dPerm[26] = 9999;
  $dPerm[29] = v_flat;
  // From the edge of wall 1 to the nearer corner of the blade, in the middle
  v_centre = v_foot_1 + v_play / 2;
  v_middle = v_toward * (v_centre + v_flat / 2) - $dPerm[50] / 2;
  v_clear = v_rise + v_floor_allowance + $dPerm[36];
  v_down = 2 * v_side - 1;
  if (v_side == 2) {
    v_down = -1;
    $dPerm[37] = v_start_x + 2 * v_middle;
    CW_APPROACH_TURNING($dPerm[37], v_start_z - v_down * v_clear);
    v_start_z = v_start_z - v_down * v_rise;
  } else {
    CW_APPROACH_TURNING(v_start_x - 2 * v_down * v_clear, v_start_z + v_middle);
    v_start_x = v_start_x - 2 * v_down * v_rise;
  }
  // The plunges towards each wall, then a pass down each
  v_floor = v_rise + v_bottom - $dPerm[49];
  v_place = 0;
  v_stage = 2 * v_class;
  while (v_stage < 4) {
    v_walk = floor(fabs(v_stage / 2));
    if (v_stage / 2 < 0) {
      v_walk = -v_walk;
    }
    // The programmed corner of the blade is its lower one
    v_offset = v_place + (v_toward - 1) / 2 * $dPerm[50];
    if (v_side == 2) {
      CW_BEGIN_WALK(v_walk, v_start_x + 2 * v_offset, v_start_z, -v_toward, v_down, 1 - v_walk, v_wall_allowance, v_floor_allowance);
    } else {
      CW_BEGIN_WALK(v_walk, v_start_x, v_start_z + v_offset, v_down, -v_toward, v_walk, v_floor_allowance, v_wall_allowance);
    }
    v_part_2 = v_radius_2;
    if (v_part_2 < $dPerm[49]) {
      v_part_2 = $dPerm[49];
    }
    v_room = v_bottom / cos(v_angle_1 * degree) - v_part_2 * tan((45 - v_angle_1 / 2) * degree);
    if (v_walk == 0) {
      if (v_stage == 0) {
        // The first plunge
        $dPerm[28] = -v_centre - 0.0002;
        $dPerm[27] = 9999;
        CW_WALK_TO(-v_centre, -v_floor, 0, 0, 0);
      }
      v_at_wall = v_bottom * tan(v_angle_1 * degree) + $dPerm[49] * tan((45 - v_angle_1 / 2) * degree);
      v_depth = v_centre - v_at_wall;
      v_step = 0.8 * ($dPerm[50] - $dPerm[49]);
      v_part_3 = fabs(v_depth - 0.0005) / v_step;
      v_part_4 = floor(fabs(v_part_3));
      if (v_part_3 < 0) {
        v_part_4 = -v_part_4;
      }
      v_equal = v_depth / (v_part_4 + 1);
      $dPerm[28] = -v_at_wall - 0.0002 - v_depth + v_equal;
      $dPerm[27] = v_step / 2;
      if ($dPerm[27] < v_equal) {
        $dPerm[27] = v_equal;
      }
      if (v_centre - v_at_wall < 0.001) {
        $dPerm[28] = $dPerm[28] + $dPerm[27];
      }
      CW_WALK_CORNER(-v_bottom * tan(v_angle_1 * degree), -v_rise - v_bottom, 0, 90 - v_angle_1, 1, v_radius_2, 0, 0, 0);
      CW_WALK_CORNER(0, -v_rise, 90 - v_angle_1, -v_slope, v_corner_1, v_size_1, -1, v_room, 90 - v_angle_1);
    } else {
      // A groove as wide as the blade has its walls from the first plunge, and
      // lacks only its top corners
      if ((v_stage > 2 * v_class) && (v_width < $dPerm[50] + 2 * v_wall_allowance + 0.003)) {
        v_is_open = 1;
      } else {
        v_is_open = 0;
      }
      if ((v_is_open == 0) || (v_size_1 > 0.0005)) {
        CW_WALK_CORNER(v_rise, 0, 90 + v_slope, v_angle_1, v_corner_1, v_size_1, 1, v_room, 90 - v_angle_1);
        if (v_is_open == 0) {
          CW_WALK_CORNER(v_rise + v_bottom, v_bottom * tan(v_angle_1 * degree), v_angle_1, 90, 1, v_radius_2, 0, 0, 0);
          CW_WALK_TO(v_floor, v_centre, 0, 0, 0);
        }
        v_above = -$dPerm[49] - $dPerm[36];
        G0 X=$dPerm[41]+$dPerm[39]*v_above+$dPerm[38]*v_centre Z=$dPerm[40]+$dPerm[35]*v_above+$dPerm[34]*v_centre
      }
    }
    // The walls change places
    v_other = v_width * tan(v_slope * degree);
    v_rise = v_rise - v_other;
    v_bottom = v_bottom + v_other;
    v_place = v_place + v_width * v_toward;
    v_centre = v_width - v_flat - v_centre;
    v_toward = -v_toward;
    v_slope = -v_slope;
    v_other = v_angle_2;
    v_angle_2 = v_angle_1;
    v_angle_1 = v_other;
    v_other = v_corner_4;
    v_corner_4 = v_corner_1;
    v_corner_1 = v_other;
    v_other = v_size_4;
    v_size_4 = v_size_1;
    v_size_1 = v_other;
    v_other = v_radius_3;
    v_radius_3 = v_radius_2;
    v_radius_2 = v_other;
    v_stage = v_stage + 1;
  }
  G0 X=$dPerm[37]
  G0 Z=$dPerm[74]
  $dPerm[84] = 1;
}
