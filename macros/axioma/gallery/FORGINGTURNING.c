// Turning a forging
// Turns, bores or faces a forging or casting, in passes parallel to the
// turned contour before it.
// v_side - Side, 0 outside, 1 inside, 2 face
// v_class - Machining, 0 rough, 1 finish
// v_towards - Feed direction, 0 chuck, 1 free_end
// v_recesses - Recesses, 0 cut, 1 leave
// v_step - Depth of cut
// v_allowance_x - Allowance X
// v_allowance_z - Allowance Z
// v_stock - Stock allowance
// v_start_x - Stock diameter
// v_start_z - Stock face
// v_tip_angle - Insert angle
// v_entering_angle - Entering angle
// dPerm 12 - Next recess in s, then a buried curve, scratch
// dPerm 16 - Next cut, t of its start, scratch
// dPerm 17 - Next cut, s of its start, scratch
// dPerm 23 - Round, 0-1 check, 2 pass, 3-4 search, 5-6 trial, 7 cut,
// scratch
// dPerm 24 - Profile, minus if drawn against the feed, and passes, scratch
// dPerm 25 - Profile, v of a roughing pass, then u or s of the tool,
// scratch
// dPerm 26 - Profile, depth of a pass, then a buried curve, scratch
// dPerm 27 - Lowest v in the stock, then a buried curve, scratch
// dPerm 31 - Profile, u of the stock, scratch
// dPerm 32 - Profile, v of the stock, scratch
// dPerm 33 - Trail of the front edge, then a buried curve, scratch
// dPerm 34 - Profile, what the allowance along v adds to that, scratch
// dPerm 35 - Profile, nose radius plus the allowance along u, scratch
// dPerm 38 - Profile, steepest angle of the path to s, scratch
// dPerm 39 - Profile frame, angle from u to s, scratch
// dPerm 40 - Profile frame, 1 or -1, away from the material, scratch
// dPerm 41 - Profile frame, Z for each u, 0 on a face, scratch
// dPerm 49 - Nose radius, point angle or rows of teeth
// dPerm 50 - Tool width or diameter
// dPerm 74 - Safe Z
// dPerm 82 - Kind of the open section, or 0
// dPerm 84 - Above 0 between two calls of an unbroken run
// dPerm 95 - Section, 0 done, 1 between rounds, 2 round called, 3 in a
// round
void FORGINGTURNING(double v_side, double v_class, double v_towards, double v_recesses, double v_step, double v_allowance_x, double v_allowance_z, double v_stock, double v_start_x, double v_start_z, double v_tip_angle, double v_entering_angle)
{
  double v_is_kept;
  double v_part;
  double v_part_2;
  double v_front;
  double v_back;
  double v_part_3;
  double v_part_4;
  double v_part_5;
  double v_part_6;
  double v_part_7;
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
  if ((v_side != 2) && ((v_towards != floor(fabs(v_towards))) || (v_towards >= 2))) {
    // ALARM 103: TOWARDS MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ((v_recesses != floor(fabs(v_recesses))) || (v_recesses >= 2)) {
    // ALARM 104: RECESSES MUST BE 0 OR 1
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
  if ((v_stock < 0) || (v_stock > 500)) {
    // ALARM 108: STOCK MUST BE 0 TO 500
    while (1) {
      M0
    }
  }
  if (v_start_x < 0) {
    // ALARM 109: START X MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if ((v_tip_angle < 10) || (v_tip_angle > 100)) {
    // ALARM 111: BAD TIP ANGLE
    while (1) {
      M0
    }
  }
  if ((v_entering_angle < 30) || (v_entering_angle > 135)) {
    // ALARM 112: BAD ENTERING ANGLE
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
  if (fabs(v_entering_angle + v_tip_angle - 135) >= 45.001) {
    // ALARM 51: INSERT DOES NOT SUIT
    while (1) {
      M0
    }
  }
  if ((v_side == 2) && (v_entering_angle < 90)) {
    // ALARM 51: INSERT DOES NOT SUIT
    while (1) {
      M0
    }
  }
  if (v_side == 1) {
    v_part = 1;
  } else {
    v_part = 0;
  }
  CW_CHECK_TURNING_ROOM(v_part, v_start_x, v_start_z, 0, v_allowance_x);
  if ((v_side == 1) && (v_towards == 0) && (v_entering_angle < 90)) {
    // On its way to the bore, the front edge crosses the face ahead of the tip
    v_part_2 = 20;
    if (v_part_2 > v_start_x) {
      v_part_2 = v_start_x;
    }
    if ($dPerm[74] - (v_start_z + v_part_2 * cos(v_entering_angle * degree) + 0.5) <= (-0.003)) {
      // ALARM 7: START IS PAST SAFE PLANE
      while (1) {
        M0
      }
    }
  }
  CW_CHECK_TURNING_PASSES(v_stock / v_step);
  CW_BEGIN_CUT();
  // The angles of the edges to the feed, ahead and behind
  v_front = v_entering_angle;
  v_back = 180 - v_entering_angle - v_tip_angle;
  if (v_side == 2) {
    v_front = v_back + 90;
    v_back = v_entering_angle - 90;
    $dPerm[41] = 0;
    $dPerm[40] = 1;
    $dPerm[35] = $dPerm[49] + v_allowance_x;
    $dPerm[34] = v_allowance_z - v_allowance_x;
  } else {
    $dPerm[41] = 2 * v_towards - 1;
    $dPerm[40] = -(2 * v_side - 1);
    $dPerm[35] = $dPerm[49] + v_allowance_z;
    $dPerm[34] = v_allowance_x - v_allowance_z;
  }
  v_part_3 = v_front - 90;
  if (v_part_3 < 0) {
    v_part_3 = 0;
  }
  v_part_4 = v_part_3;
  if (v_part_4 > 80) {
    v_part_4 = 80;
  }
  $dPerm[33] = tan(v_part_4 * degree);
  if (v_front > 90) {
    v_front = 90;
  }
  v_back = v_back - 2;
  if (v_back > 80) {
    v_back = 80;
  }
  if ((v_recesses == 1) || (v_back < 0.5)) {
    v_back = 0;
  }
  $dPerm[39] = (v_front - v_back) / 2;
  $dPerm[38] = (v_front + v_back) / 2;
  $dPerm[32] = $dPerm[40] * (fabs($dPerm[41]) * v_start_x / 2 + (1 - fabs($dPerm[41])) * v_start_z);
  $dPerm[31] = $dPerm[41] * v_start_z - (1 - fabs($dPerm[41])) * v_start_x / 2;
  $dPerm[24] = 1;
  $dPerm[23] = 0;
  $dPerm[27] = 9999;
  $dPerm[25] = 0;
  $dPerm[17] = 0;
  $dPerm[16] = 0;
  $dPerm[12] = 9999;
  $dPerm[82] = 6051;
  $dPerm[95] = 1;
  $dPerm[26] = 9999;
  if (v_class == 0) {
    v_part_5 = v_allowance_x;
    if (v_part_5 > v_allowance_z) {
      v_part_5 = v_allowance_z;
    }
    if (v_stock - v_part_5 > 0.0005) {
      v_part_6 = v_allowance_x;
      if (v_part_6 > v_allowance_z) {
        v_part_6 = v_allowance_z;
      }
      $dPerm[24] = 1 + v_stock - v_part_6;
      v_part_7 = v_step;
      if (v_part_7 > 50) {
        v_part_7 = 50;
      }
      $dPerm[26] = -v_part_7;
    }
  }
  $dPerm[84] = 1;
}
